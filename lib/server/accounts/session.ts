import type { NextRequest } from "next/server";
import NextAuth, { AuthError, CredentialsSignin, type NextAuthConfig } from "next-auth";
import type { Provider } from "next-auth/providers";
import CredentialsProvider from "next-auth/providers/credentials";
import { cache } from "react";
import {
  CLIENT_ADDRESS_HEADER,
  publicUrl,
  singleSignOn,
  trustsIssuer,
} from "@/lib/server/platform/environment";
import { log } from "@/lib/server/platform/log";
import { outcomeOf, Refusal } from "@/lib/server/platform/refusal";
import { sign } from "@/lib/server/platform/secret";
import type { Credentials } from "@/lib/shared/forms/account";
import { type Claims, claimsOfIdToken, vouchedAddress } from "./provider-claims";
import {
  type Account,
  accountOfSignIn,
  endSignIn,
  SIGN_IN_SECONDS,
  startSignIn,
  startVerifiedSignIn,
} from "./sign-ins";
import { logSignOnFailure, reportSignOnError } from "./sign-on-errors";
import { SIGN_ON_FAILURES, type SignOnFailure } from "./sign-on-failures";

// The only module that knows next-auth. Server actions call it directly; of its HTTP routes, only
// the one that a single sign-on returns to is mounted.

const SSO = "sso";

class SignInRefused extends CredentialsSignin {
  constructor(readonly reason: string) {
    super();
  }
}

const passwordProvider = CredentialsProvider({
  async authorize(credentials, request) {
    const outcome = await outcomeOf(() =>
      startSignIn(credentials, request.headers.get(CLIENT_ADDRESS_HEADER) ?? ""),
    );
    if (!outcome.ok) throw new SignInRefused(outcome.message);
    return { id: outcome.value };
  },
});

function providers(): Provider[] {
  const settings = singleSignOn();
  // A provider need give the address only at its userinfo endpoint. `idToken: false` makes
  // next-auth ask there too.
  return [
    passwordProvider,
    ...(settings
      ? [
          {
            ...settings,
            id: SSO,
            type: "oidc",
            idToken: false,
            checks: ["pkce", "state", "nonce"],
          } satisfies Provider,
        ]
      : []),
  ];
}

/**
 * By now next-auth has validated the ID token, and checked that the userinfo is about the same
 * subject.
 */
async function admit(
  userinfo: Claims,
  idToken: string,
): Promise<{ signInId: string } | { failure: SignOnFailure }> {
  const vouched = vouchedAddress([userinfo, claimsOfIdToken(idToken)], trustsIssuer());
  if ("failure" in vouched) return vouched;
  const signInId = await startVerifiedSignIn(vouched.address);
  return signInId ? { signInId } : { failure: "not-invited" };
}

function configuration(onError: (error: Error) => void): NextAuthConfig {
  return {
    secret: sign("session"),
    trustHost: true,
    useSecureCookies: publicUrl().startsWith("https:"),
    session: { strategy: "jwt", maxAge: SIGN_IN_SECONDS },
    providers: providers(),
    pages: { signIn: "/sign-in", error: "/sign-in" },
    callbacks: {
      async signIn({ user, account, profile }) {
        if (account?.provider !== SSO) return true;
        const outcome = await admit(profile ?? {}, account.id_token ?? "");
        if ("failure" in outcome) {
          logSignOnFailure(outcome.failure);
          return `/sign-in?error=${outcome.failure}`;
        }
        // The user's id becomes the token's subject, which is all that the cookie holds.
        user.id = outcome.signInId;
        return true;
      },
      jwt: ({ token }) => ({ sub: token.sub }),
      session: ({ session, token }) => ({ ...session, user: { id: token.sub } }),
    },
    logger: { error: onError },
  };
}

function logError(error: Error): void {
  const type = error instanceof AuthError ? error.type : undefined;
  // A wrong password, or another installation's cookie on the same host, is no fault of the server.
  if (!(error instanceof SignInRefused) && type !== "JWTSessionError")
    log(
      "error",
      "sign-in.failed",
      { type },
      (error.cause as { err?: unknown } | undefined)?.err ?? error,
    );
}

const nextAuth = NextAuth(() => configuration(logError));

/**
 * Runs one step of a single sign-on. next-auth tells only its logger why one failed, so each step
 * has its own.
 */
async function signOnStep<T>(
  step: (auth: typeof nextAuth) => Promise<T>,
  query = new URLSearchParams(),
): Promise<{ value: T; failure?: SignOnFailure }> {
  let failure: SignOnFailure | undefined;
  const auth = NextAuth(
    configuration((error) => {
      failure = reportSignOnError(error, query);
    }),
  );
  const value = await step(auth);
  return { value, failure };
}

/** The id that this request's cookie names. Whether it still holds is for `accountOfSignIn`. */
export async function currentSignIn(): Promise<string | undefined> {
  return (await nextAuth.auth())?.user?.id;
}

export const currentAccount: () => Promise<Account | null> = cache(async () =>
  accountOfSignIn(await currentSignIn()),
);

export async function signIn({ email, password }: Credentials): Promise<void> {
  try {
    await nextAuth.signIn("credentials", { email, password, redirect: false, redirectTo: "/" });
  } catch (error) {
    throw error instanceof SignInRefused ? new Refusal(error.reason) : error;
  }
}

/** Returns the provider's address, to send the browser to. */
export async function startSingleSignOn(): Promise<string> {
  const settings = singleSignOn();
  if (!settings) throw new Refusal("Single sign-on is not set up.");
  const { value: address, failure = "unreachable" } = await signOnStep<string>((auth) =>
    auth.signIn(SSO, { redirect: false, redirectTo: "/studies" }).catch(() => ""),
  );
  if (address.includes("client_id=")) return address;
  if (failure === "unreachable")
    throw new Refusal(`${settings.name} cannot be reached. Try again later, or use a password.`);
  throw new Refusal(SIGN_ON_FAILURES[failure].message);
}

export async function finishSingleSignOn(request: NextRequest): Promise<Response> {
  if (!singleSignOn()) return new Response("Single sign-on is not set up.", { status: 404 });
  const { value: response, failure } = await signOnStep(
    (auth) => auth.handlers.GET(request),
    request.nextUrl.searchParams,
  );
  return failure ? Response.redirect(`${publicUrl()}/sign-in?error=${failure}`) : response;
}

export async function signOut(): Promise<void> {
  await endSignIn((await nextAuth.auth())?.user?.id);
  await nextAuth.signOut({ redirect: false, redirectTo: "/" });
}
