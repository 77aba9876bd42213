"use client";

import { zodResolver } from "@hookform/resolvers/zod";
import { type ReactNode, useState } from "react";
import { useForm } from "react-hook-form";
import { CopyLink } from "@/components/facilitator/panel/copy-link";
import { ActionButton } from "@/components/ui/action-button";
import { ActionForm } from "@/components/ui/action-form";
import { buttonClass } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { DialogButton } from "@/components/ui/dialog";
import { Disclosure } from "@/components/ui/disclosure";
import { TextField } from "@/components/ui/text-field";
import { TextLink } from "@/components/ui/text-link";
import type { Outcome } from "@/lib/server/platform/refusal";
import type { ProposingSetup } from "@/lib/server/proposals/invitations";
import { guideWordsFormSchema, guideWordsIn } from "@/lib/shared/forms/proposal";

interface ProposingCardProps {
  study: string;
  setup: ProposingSetup;
  setOpen: (isOpen: boolean) => Promise<Outcome>;
  setGuideWords: (words: string[], seen: unknown) => Promise<Outcome>;
}

function GuideWordsForm({
  setup,
  setGuideWords,
  close,
}: ProposingCardProps & { close: () => void }): ReactNode {
  const builtIn = setup.builtInGuideWords.join("\n");
  const form = useForm({
    resolver: zodResolver(guideWordsFormSchema),
    defaultValues: { lines: setup.guideWords?.join("\n") ?? builtIn },
  });
  const save = ({ lines }: { lines: string }, seen: unknown): Promise<Outcome> => {
    const words = guideWordsIn(lines);
    // Saved unchanged, the built-in words would lose their translations.
    return setGuideWords(words.join("\n") === builtIn ? [] : words, seen);
  };
  return (
    <ActionForm form={form} action={save} seen={setup.guideWords} submit="Save" onDone={close}>
      <TextField
        form={form}
        name="lines"
        label="One on each line"
        rows={10}
        hint="Experts read the built-in words in their own language, and yours as you type them. Empty the list to get the built-in ones back."
      />
    </ActionForm>
  );
}

export function ProposingCard(props: ProposingCardProps): ReactNode {
  const { study, setup, setOpen } = props;
  const { isOpen, invitations } = setup;
  // Shown to be copied by hand, where the browser refuses the clipboard.
  const [uncopied, setUncopied] = useState<string>();
  return (
    <Card
      title={isOpen ? "The panel can propose hazards" : "Let the panel find the hazards"}
      hint="Experts open their usual link, and propose failure modes, causes and controls under any part of the model. They can read its parts' and controls' names meanwhile. Nothing goes in until you accept it."
      actions={
        <>
          <DialogButton label="Guide words" title="Guide words">
            {(close) => <GuideWordsForm {...props} close={close} />}
          </DialogButton>
          <ActionButton look={isOpen ? "plain" : "primary"} action={() => setOpen(!isOpen)}>
            {isOpen ? "Close proposing" : "Open proposing"}
          </ActionButton>
        </>
      }
    >
      {setup.panelSize === 0 && (
        <p className="text-sm">
          There is nobody to ask yet.{" "}
          <TextLink href={`/studies/${study}/panel`}>Add experts</TextLink>.
        </p>
      )}
      {isOpen && invitations.length > 0 && (
        <Disclosure label="Invite the experts">
          <ul className="divide-y">
            {invitations.map(({ name, link, mailto }) => (
              <li key={link} className="flex flex-wrap items-center gap-2 py-2">
                <span className="grow">{name}</span>
                <CopyLink link={link} name={name} onBlocked={() => setUncopied(link)} />
                <a href={mailto} className={buttonClass()}>
                  Write an e-mail
                </a>
                {uncopied === link && (
                  <p className="wrap-anywhere basis-full select-all text-sm">{link}</p>
                )}
              </li>
            ))}
          </ul>
        </Disclosure>
      )}
    </Card>
  );
}
