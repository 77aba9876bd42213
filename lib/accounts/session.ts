import type { NextRequest } from "next/server";
import NextAuth, { AuthError, CredentialsSignin, type Profile } from "next-auth";
import type { Provider } from "next-auth/providers";
import CredentialsProvider from "next-auth/providers/credentials";
import { cache } from "react";
import { CLIENT_ADDRESS_HEADER, publicUrl, singleSignOn } from "@/lib/server/environment";
import { log } from "@/lib/server/log";
import { outcomeOf, Refusal } from "@/lib/server/refusal";
import { sign } from "@/lib/server/secret";
import type { Credentials } from "./forms";
import {
  type Account,
  accountOfSignIn,
  endSignIn,
  SIGN_IN_SECONDS,
  startSignIn,
  startVerifiedSignIn,
} from "./sign-ins";

// The only module that knows next-auth. Server actions call it directly; of its HTTP routes, only the one that a
// single sign-on returns to is mounted.

const SSO = "sso";

class SignInRefused extends CredentialsSignin {
  constructor(readonly reason: string) {
    super();
  }
}

const passwordProvider = CredentialsProvider({
  async authorize(credentials, request) {
    const outcome = await outcomeOf(() => startSignIn(credentials, request.headers.get(CLIENT_ADDRESS_HEADER) ?? ""));
    if (!outcome.ok) throw new SignInRefused(outcome.message);
    return { id: outcome.value };
  },
});

function providers(): Provider[] {
  const settings = singleSignOn();
  // In the code flow, a provider need give the address only at its userinfo endpoint, and not in the ID token.
  return [
    passwordProvider,
    ...(settings
      ? [{ ...settings, id: SSO, type: "oidc", idToken: false, checks: ["pkce", "state", "nonce"] } satisfies Provider]
      : []),
  ];
}

/** Some providers send the claim as text. */
function verifiedAddress(profile: Profile | undefined): string | undefined {
  return String(profile?.email_verified) === "true" && typeof profile?.email === "string" ? profile.email : undefined;
}

const nextAuth = NextAuth(() => ({
  secret: sign("session"),
  trustHost: true,
  useSecureCookies: publicUrl().startsWith("https:"),
  session: { strategy: "jwt", maxAge: SIGN_IN_SECONDS },
  providers: providers(),
  pages: { signIn: "/sign-in", error: "/sign-in" },
  callbacks: {
    async signIn({ user, account, profile }) {
      if (account?.provider !== SSO) return true;
      const email = verifiedAddress(profile);
      // The user's id becomes the token's subject, which is all that the cookie holds.
      user.id = email && (await startVerifiedSignIn(email));
      return user.id ? true : `/sign-in?error=${email ? "not-invited" : "not-verified"}`;
    },
    jwt: ({ token }) => ({ sub: token.sub }),
    session: ({ session, token }) => ({ ...session, user: { id: token.sub } }),
  },
  logger: {
    error(error) {
      const type = error instanceof AuthError ? error.type : undefined;
      // A wrong password, or another installation's cookie on the same host, is no fault of the server.
      if (!(error instanceof SignInRefused) && type !== "JWTSessionError")
        log("error", "sign-in.failed", { type }, (error.cause as { err?: unknown } | undefined)?.err ?? error);
    },
  },
}));

export const currentAccount: () => Promise<Account | null> = cache(async () =>
  accountOfSignIn((await nextAuth.auth())?.user?.id),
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
  const address: string = await nextAuth.signIn(SSO, { redirect: false, redirectTo: "/studies" }).catch(() => "");
  if (!address.includes("client_id="))
    throw new Refusal(`${settings.name} cannot be reached. Try again later, or use a password.`);
  return address;
}

export async function finishSingleSignOn(request: NextRequest): Promise<Response> {
  return singleSignOn()
    ? nextAuth.handlers.GET(request)
    : new Response("Single sign-on is not set up.", { status: 404 });
}

export async function signOut(): Promise<void> {
  await endSignIn((await nextAuth.auth())?.user?.id);
  await nextAuth.signOut({ redirect: false, redirectTo: "/" });
}
