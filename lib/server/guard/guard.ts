import { refresh } from "next/cache";
import { headers } from "next/headers";
import { notFound, redirect } from "next/navigation";
import { cache } from "react";
import { currentAccount, currentSignIn } from "@/lib/server/accounts/session";
import { type Account, accountOfSignIn } from "@/lib/server/accounts/sign-ins";
import { isOwner, type Owner } from "@/lib/server/accounts/team";
import { CLIENT_ADDRESS_HEADER } from "@/lib/server/platform/environment";
import { Busy, type Outcome, outcomeOf, Refusal } from "@/lib/server/platform/refusal";
import { isFromOwnSite, RETRY_SOON } from "@/lib/server/platform/request";
import {
  findRole,
  findStudyAccess,
  hasRole,
  type Role,
  type StudyAccess,
  type Target,
} from "@/lib/server/studies/access";

// Every facilitator's page, action and route starts here. Someone else's study looks like one that
// does not exist.

const SIGNED_OUT = "You are signed out. Sign in again in another tab, then try once more here.";
const NOT_FOUND = "This is not in any of your studies. It may have been deleted.";

const mayNot = (least: Role): string =>
  `Only the study's owner${least === "editor" ? " and its editors" : ""} may do that.`;

export async function requireAccount(): Promise<Account> {
  return (await currentAccount()) ?? redirect("/sign-in");
}

export async function requireOwner(): Promise<Owner> {
  const account = await requireAccount();
  return isOwner(account) ? account : notFound();
}

export async function requireAccess(target: Target, least: Role = "viewer"): Promise<StudyAccess> {
  const access = await findStudyAccess(await requireAccount(), target);
  return access && hasRole(access, least) ? access : notFound();
}

export async function clientAddress(): Promise<string> {
  return (await headers()).get(CLIENT_ADDRESS_HEADER) ?? "";
}

/** Cached, because a study's layout and its page both ask. */
export const requireStudy: (study: string) => Promise<StudyAccess> = cache((study) =>
  requireAccess({ study }),
);

export async function accountAction<T>(
  work: (account: Account) => Promise<T>,
): Promise<Outcome<T>> {
  const account = await currentAccount();
  if (!account) return { ok: false, message: SIGNED_OUT };
  const outcome = await outcomeOf(() => work(account)).catch((error: unknown) => {
    // A redirect is thrown. Without a refresh, it keeps the layouts that both pages share, such as
    // a study's badge.
    refresh();
    throw error;
  });
  // After a conflict too, so that the form learns what it would replace.
  if (outcome.ok || outcome.conflict) refresh();
  return outcome;
}

export function ownerAction<T>(work: (owner: Owner) => Promise<T>): Promise<Outcome<T>> {
  return accountAction((account) => {
    if (!isOwner(account)) throw new Refusal("Only the owner of this Credence may do that.");
    return work(account);
  });
}

/** Every action changes something, so a viewer has none but to sign what they are named for. */
export function studyAction<T>(
  target: Target,
  work: (access: StudyAccess) => Promise<T>,
  least: Role = "editor",
): Promise<Outcome<T>> {
  return accountAction(async (account) => {
    const access = await findStudyAccess(account, target);
    if (!access) throw new Refusal(NOT_FOUND);
    if (!hasRole(access, least)) throw new Refusal(mayNot(least));
    return work(access);
  });
}

export async function accountRoute(
  request: Request,
  work: (account: Account) => Promise<Response>,
): Promise<Response> {
  if (request.method === "POST" && !isFromOwnSite(request))
    return new Response("This request came from another site.", { status: 403 });
  const account = await currentAccount();
  if (!account) return new Response(SIGNED_OUT, { status: 401 });
  try {
    return await work(account);
  } catch (error) {
    if (error instanceof Busy)
      return new Response(error.message, { status: 503, headers: RETRY_SOON });
    if (error instanceof Refusal) return new Response(error.message, { status: 422 });
    throw error;
  }
}

export function studyRoute(
  request: Request,
  target: Target,
  work: (access: StudyAccess) => Promise<Response>,
  least: Role = request.method === "POST" ? "editor" : "viewer",
): Promise<Response> {
  return accountRoute(request, async (account) => {
    const access = await findStudyAccess(account, target);
    if (!access) return new Response(NOT_FOUND, { status: 404 });
    return hasRole(access, least) ? work(access) : new Response(mayNot(least), { status: 403 });
  });
}

/** For a reply that outlasts its request: returns the function that checks the same access again. */
export async function accessCheck(
  { study }: StudyAccess,
  least: Role,
): Promise<() => Promise<boolean>> {
  const signIn = await currentSignIn();
  return async () => {
    const account = await accountOfSignIn(signIn);
    const role = account && (await findRole(account, study.id));
    return role ? hasRole({ role }, least) : false;
  };
}
