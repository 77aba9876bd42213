import { lookUp } from "@/lib/engine/validation/fields";
import { KIND_NAMES } from "@/lib/shared/additions";

interface ProposalDetail {
  kind?: string;
  title?: string;
  item?: string;
  text?: string;
  reason?: string;
  round?: number;
}

const nounOf = (kind = ""): string => lookUp(KIND_NAMES, kind)?.toLowerCase() ?? "item";

export const PROPOSAL_WORDINGS: Record<string, (detail: ProposalDetail, who: string) => string> = {
  "addition.made": ({ kind, title, item, round }) =>
    `added the ${nounOf(kind)} “${title}” under “${item}”${round ? `, and to round ${round}` : ""}`,
  "proposing.opened": () => "opened proposing",
  "proposing.closed": () => "closed proposing",
  "proposing.guided": ({ text }) =>
    text ? `set the guide words: ${text}` : "went back to the built-in guide words",
  "proposal.made": ({ kind, text, item }) =>
    `proposed the ${nounOf(kind)} “${text}” under “${item}”`,
  "proposal.changed": ({ text }) => `changed a proposal to “${text}”`,
  "proposal.withdrawn": ({ text }) => `withdrew the proposal “${text}”`,
  "proposal.accepted": ({ text, title }, who) => `accepted “${text}” from ${who} as “${title}”`,
  "proposal.merged": ({ text, title }, who) => `merged “${text}” from ${who} into “${title}”`,
  "proposal.declined": ({ text, reason }, who) => `declined “${text}” from ${who}: “${reason}”`,
};
