"use client";

import { zodResolver } from "@hookform/resolvers/zod";
import type { ReactNode } from "react";
import { useForm } from "react-hook-form";
import * as z from "zod/mini";
import { ActionForm } from "@/components/ui/action-form";
import { DialogButton } from "@/components/ui/dialog";
import { ReadOnly } from "@/components/ui/read-only";
import { TextField } from "@/components/ui/text-field";
import type { Outcome } from "@/lib/server/platform/refusal";
import { commentSchema, sendBackSchema } from "@/lib/shared/forms/report";

type Answer = (comment: string) => Promise<Outcome>;

const signSchema = z.object({ comment: commentSchema });

interface CommentFormProps {
  schema: typeof signSchema;
  label: string;
  submit: string;
  answer: Answer;
  onDone: () => void;
}

function CommentForm({ schema, label, submit, answer, onDone }: CommentFormProps): ReactNode {
  const form = useForm({ resolver: zodResolver(schema), defaultValues: { comment: "" } });
  return (
    <ActionForm
      form={form}
      action={({ comment }) => answer(comment)}
      submit={submit}
      onDone={onDone}
    >
      <TextField form={form} name="comment" label={label} rows={3} />
    </ActionForm>
  );
}

interface SignButtonsProps {
  number: number;
  isApprover: boolean;
  /** Left out until it is their turn. */
  sign?: Answer;
  sendBack: Answer;
}

/** For someone who is named on the revision, even as a viewer of the study. */
export function SignButtons({ number, isApprover, sign, sendBack }: SignButtonsProps): ReactNode {
  const verb = isApprover ? "Approve" : "Sign as reviewed";
  return (
    <ReadOnly value={false}>
      {sign && (
        <DialogButton
          label={verb}
          look="primary"
          title={
            isApprover ? `Approve revision ${number}?` : `Sign revision ${number} as reviewed?`
          }
          description="Your name, the time and any comment go into the report. A signature cannot be taken back."
        >
          {(close) => (
            <CommentForm
              schema={signSchema}
              label="Comment (optional)"
              submit={verb}
              answer={sign}
              onDone={close}
            />
          )}
        </DialogButton>
      )}
      <DialogButton
        label="Send back"
        title={`Send revision ${number} back?`}
        description="This ends the review. When it is sent again, everyone signs afresh."
      >
        {(close) => (
          <CommentForm
            schema={sendBackSchema}
            label="What should change"
            submit="Send back"
            answer={sendBack}
            onDone={close}
          />
        )}
      </DialogButton>
    </ReadOnly>
  );
}
