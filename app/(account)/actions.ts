"use server";

import { redirect } from "next/navigation";
import { createOwner } from "@/lib/accounts/create-account";
import { type Credentials, credentialsSchema, type NewAccount } from "@/lib/accounts/forms";
import { signIn, signOut } from "@/lib/accounts/session";
import { accept, type Outcome, outcomeOf } from "@/lib/server/refusal";

export async function createOwnerAction(token: string, account: NewAccount): Promise<Outcome> {
  return outcomeOf(async () => {
    await createOwner(token, account);
    await signIn(account);
    redirect("/studies");
  });
}

export async function signInAction(credentials: Credentials): Promise<Outcome> {
  return outcomeOf(async () => {
    await signIn(accept(credentialsSchema, credentials));
    redirect("/studies");
  });
}

export async function signOutAction(): Promise<void> {
  await signOut();
  redirect("/sign-in");
}
