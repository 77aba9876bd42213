import { refresh } from "next/cache";
import { notFound, redirect } from "next/navigation";
import { cache } from "react";
import { currentAccount } from "@/lib/accounts/session";
import type { Account } from "@/lib/accounts/sign-ins";
import { findStudyAccess, type StudyAccess, type Target } from "@/lib/studies/access";
import { type Outcome, outcomeOf, Refusal } from "./refusal";
import { isFromOwnSite } from "./request";

// Every facilitator's page, action and route starts here. Someone else's study looks like one that does not exist.

const SIGNED_OUT = "You are signed out. Sign in again in another tab, then try once more here.";
const NOT_FOUND = "This is not in any of your studies. It may have been deleted.";

export async function requireAccount(): Promise<Account> {
  return (await currentAccount()) ?? redirect("/sign-in");
}

export async function requireAccess(target: Target): Promise<StudyAccess> {
  return (await findStudyAccess(await requireAccount(), target)) ?? notFound();
}

/** Cached, because a study's layout and its page both ask. */
export const requireStudy: (study: string) => Promise<StudyAccess> = cache((study) => requireAccess({ study }));

export function accountAction<T>(work: (account: Account) => Promise<T>): Promise<Outcome<T>> {
  return outcomeOf(async () => {
    const account = await currentAccount();
    if (!account) throw new Refusal(SIGNED_OUT);
    const value = await work(account);
    refresh();
    return value;
  });
}

export function studyAction<T>(target: Target, work: (access: StudyAccess) => Promise<T>): Promise<Outcome<T>> {
  return accountAction(async (account) => {
    const access = await findStudyAccess(account, target);
    if (!access) throw new Refusal(NOT_FOUND);
    return work(access);
  });
}

export async function accountRoute(request: Request, work: (account: Account) => Promise<Response>): Promise<Response> {
  if (request.method === "POST" && !isFromOwnSite(request))
    return new Response("This request came from another site.", { status: 403 });
  const account = await currentAccount();
  if (!account) return new Response(SIGNED_OUT, { status: 401 });
  const outcome = await outcomeOf(() => work(account));
  return outcome.ok ? outcome.value : new Response(outcome.message, { status: 422 });
}

export function studyRoute(
  request: Request,
  target: Target,
  work: (access: StudyAccess) => Promise<Response>,
): Promise<Response> {
  return accountRoute(request, async (account) => {
    const access = await findStudyAccess(account, target);
    return access ? work(access) : new Response(NOT_FOUND, { status: 404 });
  });
}
