import { type ReactNode, useEffect } from "react";
import { SectionScreen } from "@/components/expert/questionnaire/section-screen";
import { useFromOutbox } from "@/components/expert/state/outbox-context";
import { VotingContext } from "@/components/expert/state/voting-context";
import { useTranslator } from "@/components/ui/translator";
import { pause } from "@/lib/client/workshop/pause";
import { fetchSections, ownSection } from "@/lib/client/workshop/sections";
import { sectionTitle } from "@/lib/engine/localised/labels";
import type { Section } from "@/lib/engine/questions/questionnaire";
import { type PhoneView, POLL_MS } from "@/lib/shared/workshop-protocol";
import { OutcomeScreen } from "./outcome-screen";
import { LeaveButton, MessageScreen } from "./plain-screens";
import type { Confirmations } from "./use-confirmations";
import { VoteBar } from "./vote-bar";

/** The page's own copy of a ballot's section, which is fetched if it was added on the spot. */
function useOwnSection(view: PhoneView | null, token: string): Section | undefined {
  const { language } = useTranslator();
  const outbox = useFromOutbox((own) => own);
  const wanted = view?.ballot?.section;
  const section = useFromOutbox((own) => wanted && ownSection(own.view, wanted));
  const missing = view?.asked && !section ? wanted?.key : undefined;
  useEffect(() => {
    if (!missing) return;
    const fetching = new AbortController();
    const keepFetching = async (): Promise<void> => {
      while (!fetching.signal.aborted) {
        await fetchSections(outbox, token, language);
        await pause(POLL_MS, fetching.signal);
      }
    };
    void keepFetching();
    return () => fetching.abort();
  }, [missing, outbox, token, language]);
  return section;
}

function VotingForm({ section }: { section: Section }): ReactNode {
  const store = useFromOutbox((outbox) => outbox.store);
  useEffect(() => {
    store.votingOn = section.key;
    return () => {
      store.votingOn = undefined;
    };
  }, [store, section.key]);
  return (
    <VotingContext value={true}>
      <SectionScreen section={section} />
    </VotingContext>
  );
}

interface BallotProps {
  view: PhoneView | null;
  token: string;
  isOffline: boolean;
  confirmations: Confirmations;
  onLeave: () => void;
}

/** Wherever the room is: before the first item, in a vote, or after one. */
export function Ballot({ view, token, isOffline, confirmations, onLeave }: BallotProps): ReactNode {
  const t = useTranslator();
  const own = useOwnSection(view, token);
  const message = (title: string, text: string): ReactNode => (
    <MessageScreen title={title} text={text} onLeave={onLeave} />
  );
  if (!view) return message(t("workshop.name"), t("workshop.connecting"));
  const { ballot } = view;
  if (!ballot) return message(t("workshop.waitingTitle"), t("workshop.waitingText"));
  const section = own ?? ballot.section;
  if (ballot.state !== "voting") {
    return (
      <>
        <OutcomeScreen view={view} ballot={ballot} section={section} />
        <LeaveButton onLeave={onLeave} />
      </>
    );
  }
  if (!view.asked) return message(sectionTitle(section, t), t("workshop.watching"));
  if (!own) return message(sectionTitle(section, t), t("workshop.fetching"));
  return (
    <div key={ballot.id} className="-mb-6 space-y-2 [--foot-height:3.5rem] sm:-mb-10">
      {ballot.vote > 1 && (
        <p className="rounded-lg bg-accent-soft px-3 py-1.5 font-medium text-sm max-sm:-mt-4">
          {t("workshop.voteAgain")}
        </p>
      )}
      <VotingForm section={own} />
      <VoteBar
        view={view}
        section={own}
        isOffline={isOffline}
        isConfirming={confirmations.waiting.includes(ballot.id)}
        onConfirm={() => confirmations.add(ballot.id)}
      />
    </div>
  );
}
