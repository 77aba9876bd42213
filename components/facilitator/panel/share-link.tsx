"use client";

import { Mail } from "lucide-react";
import { type ReactNode, useRef } from "react";
import { encode } from "uqr";
import { buttonClass } from "@/components/ui/button";
import { Field } from "@/components/ui/field";
import type { PanelMember } from "@/lib/server/responses/panel-view";
import { type Language, languageOfExpert } from "@/lib/shared/i18n/languages";
import { createTranslator, type Messages } from "@/lib/shared/i18n/translator";
import { composeMail, type Letter } from "@/lib/shared/mail/compose";
import { CopyLink } from "./copy-link";

export interface Invitation
  extends Pick<Letter, "facilitatorName" | "deadline" | "timeZone" | "isOnControls"> {
  titles: Record<Language, string>;
  /** The mail's catalogue in each language. */
  messages: Record<Language, Messages>;
}

function QrCode({ text, label }: { text: string; label: string }): ReactNode {
  const { data, size } = encode(text, { ecc: "M", border: 4 });
  const squares = data
    .flatMap((row, y) => row.map((dark, x) => (dark ? `M${x} ${y}h1v1h-1z` : "")))
    .join("");
  // Black on white in either theme, which is what cameras expect.
  return (
    <svg
      role="img"
      aria-label={label}
      viewBox={`0 0 ${size} ${size}`}
      shapeRendering="crispEdges"
      className="mx-auto w-full max-w-64 rounded-lg bg-white"
    >
      <path d={squares} fill="#000" />
    </svg>
  );
}

export function ShareLink({
  member,
  invitation: { titles, messages, ...invitation },
}: {
  member: PanelMember;
  invitation: Invitation;
}): ReactNode {
  const { link, name, email } = member;
  const language = languageOfExpert(member);
  const field = useRef<HTMLInputElement>(null);
  const { subject, text } = composeMail(
    {
      ...invitation,
      title: titles[language],
      kind: "invitation",
      expertName: name,
      message: "",
      link,
    },
    createTranslator(messages[language]),
  );
  const recipient = encodeURIComponent(email ?? "").replace("%40", "@");
  const mailto = `mailto:${recipient}?subject=${encodeURIComponent(subject)}&body=${encodeURIComponent(text.replaceAll("\n", "\r\n"))}`;
  return (
    <>
      <Field label="Private link">
        {(control) => (
          <input
            {...control}
            ref={field}
            readOnly
            value={link}
            onFocus={(event) => event.target.select()}
          />
        )}
      </Field>
      <div className="flex flex-wrap gap-2">
        <CopyLink
          link={link}
          name={name}
          onBlocked={() => {
            field.current?.focus();
            document.execCommand("copy");
          }}
        />
        <a href={mailto} className={buttonClass()}>
          <Mail />
          Write an e-mail
        </a>
      </div>
      <QrCode text={link} label={`QR code of the link for ${name}`} />
      <p className="hint text-center">In a workshop, let {name} alone scan this.</p>
    </>
  );
}
