"use client";

import { zodResolver } from "@hookform/resolvers/zod";
import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { useForm } from "react-hook-form";
import * as z from "zod/mini";
import { ActionButton } from "@/components/ui/action-button";
import { ActionForm } from "@/components/ui/action-form";
import { FilePicker } from "@/components/ui/file-picker";
import { ErrorNotice } from "@/components/ui/notice";
import { useLocked } from "@/components/ui/read-only";
import { TextField } from "@/components/ui/text-field";
import { useUpload } from "@/components/ui/use-upload";
import type { Outcome } from "@/lib/server/platform/refusal";
import { documentNumberSchema, LOGO_RULE, REPORT_LIMITS } from "@/lib/shared/forms/report";

interface LetterheadFormProps {
  study: string;
  documentNumber: string;
  /** The picture's address, which changes when it does. */
  logo: string | null;
  saveNumber: (documentNumber: string, seen: unknown) => Promise<Outcome>;
  removeLogo: () => Promise<Outcome>;
}

export function LetterheadForm({
  study,
  documentNumber,
  logo,
  saveNumber,
  removeLogo,
}: LetterheadFormProps): ReactNode {
  const router = useRouter();
  const isLocked = useLocked();
  const upload = useUpload(REPORT_LIMITS.logoBytes);
  const form = useForm({
    resolver: zodResolver(z.object({ documentNumber: documentNumberSchema })),
    defaultValues: { documentNumber },
  });
  const sendLogo = async (file: File): Promise<void> => {
    if (await upload.send(`/api/studies/${study}/logo`, file)) router.refresh();
  };
  return (
    <div className="card grid gap-6 sm:grid-cols-2">
      <ActionForm
        form={form}
        action={(values, seen) => saveNumber(values.documentNumber, seen)}
        seen={documentNumber}
        submit="Save the number"
        look="plain"
        saveOnLeaving
      >
        <TextField
          form={form}
          name="documentNumber"
          label="Document number"
          hint="As your document register has it. It heads every page."
        />
      </ActionForm>
      <div className="space-y-3">
        <div>
          <p className="font-medium text-sm">Logo, for the front page</p>
          <p className="hint">{LOGO_RULE}</p>
        </div>
        {/* biome-ignore lint/performance/noImgElement: it is already small, and needs a sign-in */}
        {logo && <img src={logo} alt="The logo" className="max-h-16 rounded bg-white p-1" />}
        <div className="flex flex-wrap gap-2">
          <FilePicker
            label={logo ? "Replace the logo" : "Choose a logo"}
            look="plain"
            accept="image/png,image/jpeg"
            disabled={isLocked || upload.busy}
            onPick={sendLogo}
          />
          {logo && <ActionButton action={removeLogo}>Remove the logo</ActionButton>}
        </div>
        <ErrorNotice message={upload.error} />
      </div>
    </div>
  );
}
