import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { Badge, type Tone } from "@/components/ui/notice";
import { useTranslator } from "@/components/ui/translator";
import type { Unsent } from "@/lib/client/proposals/proposal-queue";
import { WHOLE_SYSTEM } from "@/lib/shared/additions";
import {
  MAX_PROPOSAL_LENGTH,
  MAX_PROPOSALS_PER_EXPERT,
  type OwnProposal,
  type SentProposal,
} from "@/lib/shared/proposal-protocol";
import { type ProposingProps, TEXT_FIELD } from "./proposal-form";

const TONES: Record<OwnProposal["state"], Tone> = {
  waiting: "info",
  accepted: "good",
  merged: "good",
  declined: "plain",
  withdrawn: "plain",
};

function sendable({ id, kind, place, guideWord, text }: OwnProposal | Unsent): SentProposal {
  return { id, kind, place, guideWord, text, withdrawn: false };
}

function Changes({
  queue,
  state,
  proposal,
}: ProposingProps & { proposal: OwnProposal | Unsent }): ReactNode {
  const t = useTranslator();
  const edit = (): void => {
    // Its words can go on as a new proposal, though the first has been decided.
    const isDecided = "problem" in proposal && proposal.problem === "decided";
    queue.setDraft({ ...sendable(proposal), id: isDecided ? "" : proposal.id });
    if (isDecided) queue.discard(proposal.id);
    document.getElementsByName(TEXT_FIELD)[0]?.focus();
  };
  const withdraw = (): void => {
    if ("problem" in proposal && proposal.problem) queue.discard(proposal.id);
    else queue.put({ ...sendable(proposal), withdrawn: true });
  };
  return (
    <div className="-ml-3.5 flex">
      {state.view.isOpen && (
        // Editing would replace what is being typed.
        <Button look="quiet" disabled={Boolean(state.draft?.text)} onClick={edit}>
          {t("proposals.edit")}
        </Button>
      )}
      <Button look="quiet" onClick={withdraw}>
        {t("proposals.withdraw")}
      </Button>
    </div>
  );
}

export function OwnProposals({ queue, state }: ProposingProps): ReactNode {
  const t = useTranslator();
  const unsent = state.unsent.filter(({ withdrawn, problem }) => !withdrawn || problem);
  const sent = state.view.own.filter(
    ({ id }) => !state.unsent.some((other) => other.id === id && !other.problem),
  );
  if (unsent.length + sent.length === 0) return null;
  return (
    <Card title={t("proposals.yours")}>
      <ul className="divide-y [&>li]:space-y-1 [&>li]:py-2" aria-live="polite">
        {unsent.map((proposal) => (
          <li key={`unsent ${proposal.id}`}>
            <p className="wrap-anywhere font-medium">{proposal.text}</p>
            <p className={`text-sm ${proposal.problem ? "text-bad" : "text-warn"}`}>
              {t(`proposals.${proposal.problem ?? "unsent"}`, {
                count: proposal.problem === "full" ? MAX_PROPOSALS_PER_EXPERT : MAX_PROPOSAL_LENGTH,
              })}
            </p>
            <Changes queue={queue} state={state} proposal={proposal} />
          </li>
        ))}
        {sent.map((proposal) => (
          <li key={proposal.id}>
            <div className="flex items-start justify-between gap-2">
              <p className="wrap-anywhere font-medium">{proposal.text}</p>
              <Badge tone={TONES[proposal.state]}>{t(`proposals.${proposal.state}`)}</Badge>
            </div>
            <p className="hint">
              {t(`proposals.${proposal.kind}`)} ·{" "}
              {proposal.place === WHOLE_SYSTEM ? t("proposals.wholeSystem") : proposal.placeName}
            </p>
            {proposal.acceptedAs && proposal.acceptedAs !== proposal.text && (
              <p className="text-sm">
                {t.rich("proposals.listedAs", { name: proposal.acceptedAs })}
              </p>
            )}
            {proposal.reason && (
              <p className="text-sm">{t("proposals.reason", { reason: proposal.reason })}</p>
            )}
            {proposal.state === "waiting" && (
              <Changes queue={queue} state={state} proposal={proposal} />
            )}
          </li>
        ))}
      </ul>
    </Card>
  );
}
