import { createContext, use } from "react";

export const VotingContext = createContext(false);

/** Whether these questions are a workshop's vote, where the facilitator says what comes next. */
export function useIsVoting(): boolean {
  return use(VotingContext);
}
