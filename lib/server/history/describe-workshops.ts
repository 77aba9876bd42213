export interface WorkshopDetail {
  round?: number;
  title?: string;
  /** Which vote on its section. */
  vote?: number;
  kind?: string;
  text?: string;
  reason?: string;
  note?: string;
}

const ballot = ({ title, vote }: WorkshopDetail): string => `vote ${vote} on “${title}”`;

export const WORKSHOP_WORDINGS: Record<string, (detail: WorkshopDetail, who: string) => string> = {
  "workshop.started": ({ round }) => `started a workshop on round ${round}`,
  "workshop.ended": () => "ended the workshop",
  "workshop.joined": () => "joined the workshop",
  "workshop.moved": ({ title }) => `moved the workshop back to “${title}”`,
  "code.renewed": () => "renewed the workshop's code",
  "guest.admitted": (_, who) => `admitted a guest to the workshop as ${who}`,
  "guest.declined": () => "declined a guest of the workshop",
  "vote.opened": (detail) => `opened ${ballot(detail)}`,
  "vote.confirmed": (detail) => `kept their answers in ${ballot(detail)}`,
  "vote.closed": (detail) => `closed ${ballot(detail)}`,
  "vote.reopened": (detail) => `reopened ${ballot(detail)}`,
  "vote.revealed": (detail) => `revealed ${ballot(detail)}`,
  "value.agreed": ({ title, text, reason, note }) =>
    `recorded ${text} as agreed for “${title}”: “${reason}”${note ? `, with dissent: “${note}”` : ""}`,
  "value.withdrawn": ({ title }) => `withdrew the agreed value of “${title}”`,
  "results.based": ({ kind }) =>
    `chose that results use ${kind === "votes" ? "the votes" : "agreed values"}`,
  "reason.held": (detail) => `held back a reason in ${ballot(detail)}`,
  "reason.shown": (detail) => `let a held reason be shown in ${ballot(detail)}`,
};
