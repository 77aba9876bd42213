import { type FormEvent, type ReactNode, useState } from "react";
import { Button } from "@/components/ui/button";
import { Field } from "@/components/ui/field";
import { ErrorNotice } from "@/components/ui/notice";
import { useTranslator } from "@/components/ui/translator";
import { useHydrated } from "@/components/ui/use-hydrated";
import { askToJoin, type JoinProblem, readTypedCode } from "@/lib/client/workshop/joining";
import type { MessageKey } from "@/lib/shared/i18n/translator";
import { CODE_DIGITS, MAX_GUEST_NAME_LENGTH } from "@/lib/shared/workshop-protocol";
import type { Guest } from "./guest-wait";

type Problem = JoinProblem | "short-code";
type Place = "code" | "name" | "form";

const PROBLEMS: Record<Problem, { place: Place; message: MessageKey }> = {
  "short-code": { place: "code", message: "join.shortCode" },
  "bad-code": { place: "code", message: "join.badCode" },
  "bad-name": { place: "name", message: "join.badName" },
  "too-many": { place: "form", message: "join.tooMany" },
  full: { place: "form", message: "join.full" },
  "bad-request": { place: "form", message: "join.unreachable" },
  "wrong-origin": { place: "form", message: "join.unreachable" },
  unreachable: { place: "form", message: "join.unreachable" },
};

const LIMITS = { digits: CODE_DIGITS, length: MAX_GUEST_NAME_LENGTH };

interface JoinFormProps {
  /** What the QR code carried. Empty where the code is to be typed. */
  scanned: string;
  onScanRefused: () => void;
  onAsked: (guest: Guest) => void;
}

export function JoinForm({ scanned, onScanRefused, onAsked }: JoinFormProps): ReactNode {
  const t = useTranslator();
  const isHydrated = useHydrated();
  const [problem, setProblem] = useState<Problem>();
  const [isAsking, setAsking] = useState(false);
  const errorAt = (place: Place): string | undefined =>
    problem && PROBLEMS[problem].place === place ? t(PROBLEMS[problem].message, LIMITS) : undefined;

  const submit = async (event: FormEvent<HTMLFormElement>): Promise<void> => {
    event.preventDefault();
    const fields = new FormData(event.currentTarget);
    const name = String(fields.get("name")).trim();
    const code = scanned || readTypedCode(String(fields.get("code")));
    if (!code) return setProblem("short-code");
    if (!name) return setProblem("bad-name");
    setProblem(undefined);
    setAsking(true);
    const reply = await askToJoin({ code, name });
    setAsking(false);
    if (typeof reply !== "string")
      return onAsked({ ...reply, name, code: code.slice(0, CODE_DIGITS) });
    if (reply === "bad-code") onScanRefused();
    setProblem(reply);
  };

  return (
    <form onSubmit={submit} className="space-y-4">
      <h1 className="title">{t("join.title")}</h1>
      {!scanned && (
        <Field label={t("join.code")} hint={t("join.codeHint", LIMITS)} error={errorAt("code")}>
          {(control) => <input {...control} name="code" inputMode="numeric" autoComplete="off" />}
        </Field>
      )}
      <Field label={t("join.name")} hint={t("join.nameHint")} error={errorAt("name")}>
        {(control) => (
          <input {...control} name="name" autoComplete="name" maxLength={MAX_GUEST_NAME_LENGTH} />
        )}
      </Field>
      <ErrorNotice message={errorAt("form")} />
      <Button type="submit" look="primary" className="w-full" disabled={isAsking || !isHydrated}>
        {t("join.ask")}
      </Button>
    </form>
  );
}
