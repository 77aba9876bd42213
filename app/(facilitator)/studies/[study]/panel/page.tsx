import type { Metadata } from "next";
import type { ReactNode } from "react";
import { AddExperts } from "@/components/facilitator/panel/add-experts";
import { ExpertList } from "@/components/facilitator/panel/expert-list";
import { LocalLinksNotice } from "@/components/facilitator/panel/local-links-notice";
import { MailCard } from "@/components/facilitator/panel/mail-card";
import { OfferedFormsDialog } from "@/components/facilitator/panel/offered-forms-dialog";
import { RoundCard } from "@/components/facilitator/panel/round-card";
import { AutoRefresh } from "@/components/ui/auto-refresh";
import { Card } from "@/components/ui/card";
import { partsOf } from "@/lib/engine/methods/methods";
import { requireStudy } from "@/lib/server/guard/guard";
import { mailsNothingYet } from "@/lib/server/mail/copies";
import { mailServerUrl, publicUrl } from "@/lib/server/platform/environment";
import { viewPanel } from "@/lib/server/responses/panel-view";
import { currentRound, modelHasMovedOn } from "@/lib/server/rounds/queries";
import { isAdoption, isOnControls } from "@/lib/server/rounds/sections";
import { titlesOf } from "@/lib/server/translations/titles";
import { mailMessages } from "@/lib/shared/i18n/catalogues";
import { inEachLanguage } from "@/lib/shared/i18n/languages";
import { isLocalUrl } from "@/lib/shared/local-url";
import { isHoldReason } from "@/lib/shared/mail/causes";
import type { StudyPageProps } from "../props";
import {
  addExpertsAction,
  assignItemsAction,
  closeRoundAction,
  eraseExpertAction,
  mailExpertsAction,
  removeExpertAction,
  reopenRoundAction,
  revokeLinkAction,
  setDeadlineAction,
  setOfferedFormsAction,
  updateExpertAction,
} from "./actions";
import { nextRound } from "./next-round";

export const metadata: Metadata = { title: "Panel" };

export default async function PanelPage({ params }: StudyPageProps): Promise<ReactNode> {
  const access = await requireStudy((await params).study);
  const { study, account } = access;
  const round = await currentRound(access);
  const panel = await viewPanel(access, round);
  const open = round && !round.closedAt ? round : null;
  const silent = await mailsNothingYet(access);
  const mailQueued = panel.some(({ mails }) =>
    mails.some(({ state, reason }) => state === "queued" && !isHoldReason(reason)),
  );

  return (
    <>
      {(open || mailQueued) && <AutoRefresh seconds={mailQueued ? 2 : 10} />}
      <RoundCard
        study={study.id}
        round={round}
        onControls={round !== null && isOnControls(round)}
        isAdoption={round !== null && isAdoption(round)}
        next={await nextRound(access)}
        modelChanged={round !== null && modelHasMovedOn(access, round)}
        panel={panel}
        reminds={Boolean(mailServerUrl()) && !silent}
        actions={{
          close: closeRoundAction,
          reopen: reopenRoundAction,
          setDeadline: setDeadlineAction,
        }}
      />
      {isLocalUrl(publicUrl()) && panel.length > 0 && <LocalLinksNotice url={publicUrl()} />}
      <Card
        title="Experts"
        actions={
          <>
            <OfferedFormsDialog
              offered={study.offeredForms}
              save={setOfferedFormsAction.bind(null, study.id)}
            />
            <AddExperts first={panel.length === 0} add={addExpertsAction.bind(null, study.id)} />
          </>
        }
      >
        {panel.length === 0 ? (
          <p className="text-muted">
            Add the people whose judgement you need. Each gets a private link, and needs no account.
          </p>
        ) : (
          <ExpertList
            panel={panel}
            items={partsOf((open ?? study).model)}
            roundOpen={open !== null}
            typedWeights={study.weighting.method === "typed"}
            invitation={{
              titles: await titlesOf(study),
              messages: inEachLanguage(mailMessages),
              facilitatorName: account.name,
              deadline: open?.deadline ?? null,
              timeZone: open?.timeZone ?? "UTC",
              isOnControls: open !== null && isOnControls(open),
            }}
            actions={{
              update: updateExpertAction,
              assign: assignItemsAction,
              revoke: revokeLinkAction,
              remove: removeExpertAction,
              erase: eraseExpertAction,
            }}
          />
        )}
      </Card>
      {panel.length > 0 && (
        <MailCard
          enabled={Boolean(mailServerUrl())}
          silent={silent}
          panel={panel}
          send={open ? mailExpertsAction.bind(null, open.id) : undefined}
        />
      )}
    </>
  );
}
