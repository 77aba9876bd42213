import type { Metadata } from "next";
import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { SignInForm } from "@/components/accounts/account-forms";
import { PlainPage } from "@/components/ui/plain-page";
import { currentAccount } from "@/lib/accounts/session";
import { ownerExists } from "@/lib/accounts/setup-link";
import { signInAction } from "../actions";

export const metadata: Metadata = { title: "Sign in" };

export default async function SignInPage(): Promise<ReactNode> {
  if (await currentAccount()) redirect("/studies");
  if (!(await ownerExists())) {
    return (
      <PlainPage title="Credence has no owner yet">
        <p>
          Open the one-time link that Credence printed in the terminal when it started. It prints the link at every
          start until it is used.
        </p>
      </PlainPage>
    );
  }
  return (
    <PlainPage title="Sign in">
      <SignInForm signIn={signInAction} />
      <p className="hint">Invited as an expert? You need no account: open the link that you were sent.</p>
    </PlainPage>
  );
}
