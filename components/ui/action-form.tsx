"use client";

import { type FocusEvent, type ReactNode, useEffect, useRef, useState } from "react";
import type { FieldValues, UseFormReturn } from "react-hook-form";
import type { Outcome } from "@/lib/server/platform/refusal";
import { Button, type Look } from "./button";
import { ErrorNotice } from "./notice";
import { useLocked } from "./read-only";
import { useAction } from "./use-action";
import { useWarnOnLeaving } from "./use-warn-on-leaving";

interface ActionFormProps<Fields extends FieldValues, Values> {
  form: UseFormReturn<Fields, unknown, Values>;
  /**
   * What the form replaces, as the server has it now. The action gets it as it was when the form
   * loaded.
   */
  seen?: unknown;
  action: (values: Values, seen: unknown) => Promise<Outcome<unknown>>;
  submit: string;
  look?: Look;
  onDone?: () => void;
  /** For a form on a page, not in a dialog: leaving it, as by a link, saves it. */
  saveOnLeaving?: boolean;
  /** More buttons, beside the one that submits. */
  extra?: ReactNode;
  children?: ReactNode;
}

/**
 * A form that is checked in the browser, sent to a server action, and keeps what was typed if that
 * is refused.
 */
export function ActionForm<Fields extends FieldValues, Values>({
  form,
  action,
  seen,
  submit,
  look = "primary",
  onDone,
  saveOnLeaving,
  extra,
  children,
}: ActionFormProps<Fields, Values>): ReactNode {
  const { busy, error, dismiss, run } = useAction();
  const [saved, setSaved] = useState(false);
  const [changed, setChanged] = useState(false);
  const isPending = saveOnLeaving && changed;
  useWarnOnLeaving(Boolean(isPending));
  const loaded = useRef({ seen, isStale: false });
  // The page is refreshed along with an action's outcome, so by now `seen` is what was saved, or
  // what it conflicted with.
  useEffect(() => {
    if (!busy && loaded.current.isStale) loaded.current = { seen, isStale: false };
  });
  const act = async (values: Values): Promise<Outcome<unknown>> => {
    const outcome = await action(values, loaded.current.seen);
    loaded.current.isStale = outcome.ok || outcome.conflict === true;
    return outcome;
  };
  const send = form.handleSubmit((values) => {
    setChanged(false);
    run(() => act(values), onDone ?? (() => setSaved(true)));
  }, dismiss);
  const noteChange = (): void => {
    setChanged(true);
    setSaved(false);
  };
  const leave = ({ currentTarget, relatedTarget }: FocusEvent): void => {
    if (isPending && !currentTarget.contains(relatedTarget)) void send();
  };
  return (
    <form
      method="post"
      noValidate
      onSubmit={send}
      onChange={noteChange}
      onBlur={leave}
      data-pending={isPending || undefined}
    >
      {/* Until scripts run, typing would be overwritten and submitting would only reload the page. */}
      <fieldset disabled={useLocked()} className="space-y-4">
        {children}
        <ErrorNotice message={error} />
        <div className="flex flex-wrap items-center gap-2">
          <Button type="submit" look={look} disabled={busy}>
            {submit}
          </Button>
          {extra}
          <span role="status" className="text-good text-sm">
            {saved && "Saved"}
          </span>
        </div>
      </fieldset>
    </form>
  );
}
