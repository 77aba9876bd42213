import NextAuth, { CredentialsSignin } from "next-auth";
import CredentialsProvider from "next-auth/providers/credentials";
import { cache } from "react";
import { CLIENT_ADDRESS_HEADER, publicUrl } from "@/lib/server/environment";
import { outcomeOf, Refusal } from "@/lib/server/refusal";
import { sign } from "@/lib/server/secret";
import type { Credentials } from "./forms";
import { type Account, accountOfSignIn, endSignIn, SIGN_IN_SECONDS, startSignIn } from "./sign-ins";

// The only module that knows next-auth. Its HTTP routes are not mounted: server actions call it directly.

class SignInRefused extends CredentialsSignin {
  constructor(readonly reason: string) {
    super();
  }
}

const nextAuth = NextAuth(() => ({
  secret: sign("session"),
  trustHost: true,
  useSecureCookies: publicUrl().startsWith("https:"),
  session: { strategy: "jwt", maxAge: SIGN_IN_SECONDS },
  providers: [
    CredentialsProvider({
      async authorize(credentials, request) {
        const outcome = await outcomeOf(() =>
          startSignIn(credentials, request.headers.get(CLIENT_ADDRESS_HEADER) ?? ""),
        );
        if (!outcome.ok) throw new SignInRefused(outcome.message);
        return { id: outcome.value };
      },
    }),
  ],
  callbacks: { session: ({ session, token }) => ({ ...session, user: { id: token.sub } }) },
  logger: {
    // A wrong password, or another installation's cookie on the same host, is no fault of the server.
    error: (error) =>
      error instanceof SignInRefused || ("type" in error && error.type === "JWTSessionError") || console.error(error),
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

export async function signOut(): Promise<void> {
  await endSignIn((await nextAuth.auth())?.user?.id);
  await nextAuth.signOut({ redirect: false, redirectTo: "/" });
}
