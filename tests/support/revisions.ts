import { findResult } from "@/lib/server/results/queries";
import { findStudyAccess } from "@/lib/server/studies/access";
import { sendForReview } from "@/lib/server/workflows/report/send-for-review";

/** Sends the latest result for review, by default to the sender alone. Returns the revision's id. */
export async function sendLatest({ account, study }, request = {}) {
  const access = await findStudyAccess(account, { study: study.id });
  const { id } = await findResult(access);
  return sendForReview(access, id, {
    reviewers: [],
    approvers: [account.id],
    note: "",
    ...request,
  });
}
