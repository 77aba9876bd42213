import type { Metadata } from "next";
import type { ReactNode } from "react";
import { AcceptedCard, AttentionCard } from "@/components/facilitator/controls/attention-card";
import { ControlList } from "@/components/facilitator/controls/control-list";
import { RegisterProvider } from "@/components/facilitator/controls/register-context";
import { adoptLinks } from "@/components/facilitator/rounds/adopt-links";
import { AskPanelDialog } from "@/components/facilitator/rounds/ask-panel-dialog";
import { TextLink } from "@/components/ui/text-link";
import { partSections } from "@/lib/engine/methods/methods";
import { attentionOf, attentionSummary, firstAffected } from "@/lib/methods/attention";
import { requireStudy } from "@/lib/server/guard/guard";
import { verdictsOf } from "@/lib/server/results/verdicts";
import { readQuery, type StudyPageProps } from "../props";
import { latestResult } from "../results/latest";
import { shownAppraisal } from "./appraisal";
import { askPanel } from "./ask-panel";
import { registerOf, subjectActions } from "./register";

export const metadata: Metadata = { title: "Controls" };

export default async function ControlsPage({
  params,
  searchParams,
}: StudyPageProps): Promise<ReactNode> {
  const access = await requireStudy((await params).study);
  const { id, model } = access.study;
  const { add } = await readQuery(searchParams);
  const [{ stored, prompt }, verdicts] = await Promise.all([
    latestResult(access),
    verdictsOf(access),
  ]);
  const parts = partSections(model);
  const register = registerOf(access, parts);
  const attention = attentionOf(model, stored, verdicts, register.today);
  const appraisal = await shownAppraisal(access, stored);
  const actions = subjectActions(id);
  const asking = await askPanel(access);
  const setAside = asking.controls.filter(({ state }) => state === "predates");
  return (
    <RegisterProvider
      register={register}
      adding={add === undefined ? undefined : firstAffected(model, parts)(add)}
    >
      {stored && prompt}
      <div className="space-y-1">
        <h2 className="lead">{attentionSummary(model, attention)}</h2>
        {!stored && (
          <p className="hint">
            Once there is a <TextLink href={`/studies/${id}/results`}>result</TextLink>, this page
            shows which risks call for a control, and what each control takes off.
          </p>
        )}
      </div>
      <AttentionCard attention={attention} actions={actions} />
      <ControlList
        actions={<AskPanelDialog {...asking} />}
        buttons={adoptLinks(id, model.controls)}
        setAside={setAside.map((control) => control.id)}
        figures={appraisal.outcomes}
      />
      {appraisal.section}
      <AcceptedCard attention={attention} actions={actions} />
    </RegisterProvider>
  );
}
