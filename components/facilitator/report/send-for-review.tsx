"use client";

import { zodResolver } from "@hookform/resolvers/zod";
import type { ReactNode } from "react";
import { useForm } from "react-hook-form";
import { ActionForm } from "@/components/ui/action-form";
import { CheckList } from "@/components/ui/check-list";
import { DialogButton } from "@/components/ui/dialog";
import { ErrorNotice } from "@/components/ui/notice";
import { TextField } from "@/components/ui/text-field";
import type { Outcome } from "@/lib/server/platform/refusal";
import type { Signature } from "@/lib/server/reports/queries";
import type { Colleague } from "@/lib/server/studies/sharing";
import { type ReviewRequest, reviewRequestSchema } from "@/lib/shared/forms/report";
import { list } from "@/lib/shared/text";

interface RequestFormProps {
  /** The sender's. */
  accountId: string;
  colleagues: Colleague[];
  /** Those who were named last time, and are named again at first. */
  earlier: Signature[];
  send: (request: ReviewRequest) => Promise<Outcome<unknown>>;
}

function RequestForm({
  accountId,
  colleagues,
  earlier,
  send,
  onDone,
}: RequestFormProps & { onDone: () => void }): ReactNode {
  const isAlone = colleagues.length === 1;
  const namedAs = (role: Signature["role"]): string[] =>
    colleagues
      .map(({ id }) => id)
      .filter((id) => earlier.some((signer) => signer.accountId === id && signer.role === role));
  const form = useForm({
    resolver: zodResolver(reviewRequestSchema),
    defaultValues: {
      reviewers: isAlone ? [] : namedAs("reviewer"),
      approvers: isAlone ? [accountId] : namedAs("approver"),
      note: "",
    },
  });
  const { reviewers, approvers } = form.watch();
  const { errors, isSubmitted } = form.formState;
  // Nobody both reviews and approves.
  const choose = (role: "reviewers" | "approvers", chosen: string[]): void => {
    const other = role === "reviewers" ? "approvers" : "reviewers";
    const rest = form.getValues(other).filter((id) => !chosen.includes(id));
    form.setValue(other, rest, { shouldValidate: isSubmitted });
    form.setValue(role, chosen, { shouldValidate: isSubmitted });
  };
  const options = colleagues.map(({ id, name, email }) => ({
    id,
    label: (
      <>
        {name} <span className="break-all text-muted">({id === accountId ? "you" : email})</span>
      </>
    ),
  }));
  const newcomers = colleagues
    .filter(({ id, role }) => role === null && [...reviewers, ...approvers].includes(id))
    .map(({ name }) => name);
  return (
    <ActionForm form={form} action={(request) => send(request)} submit="Send" onDone={onDone}>
      {isAlone ? (
        <p className="text-sm">
          There is nobody else to name, so you approve it yourself, and the report says so.
        </p>
      ) : (
        <>
          <CheckList
            legend="Reviewers (optional)"
            options={options}
            chosen={reviewers}
            onChange={(chosen) => choose("reviewers", chosen)}
          />
          <CheckList
            legend="Approvers, who sign after them"
            options={options}
            chosen={approvers}
            onChange={(chosen) => choose("approvers", chosen)}
          />
        </>
      )}
      <ErrorNotice message={errors.approvers?.message ?? errors.reviewers?.message} />
      {newcomers.length > 0 && (
        <p className="hint">
          {list(newcomers)} will be able to view the whole study, with the experts’ names.
        </p>
      )}
      <TextField form={form} name="note" label="Note on this revision (optional)" rows={2} />
    </ActionForm>
  );
}

interface SendForReviewProps extends RequestFormProps {
  number: number;
  isMain: boolean;
  isOutOfDate: boolean;
}

export function SendForReview({
  number,
  isMain,
  isOutOfDate,
  ...form
}: SendForReviewProps): ReactNode {
  return (
    <DialogButton
      label={number === 1 ? "Send for review" : `Send revision ${number} for review`}
      look={isMain && !isOutOfDate ? "primary" : "plain"}
      disabled={isOutOfDate}
      title={`Send revision ${number} for review`}
      description="The report is fixed as it is now. Later changes to the study do not alter what is signed."
    >
      {(close) => <RequestForm {...form} onDone={close} />}
    </DialogButton>
  );
}
