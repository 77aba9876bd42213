import { Download } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useFromOutbox } from "@/components/expert/state/outbox-context";
import { screenLink } from "@/components/expert/state/use-screen";
import { Button, buttonClass } from "@/components/ui/button";
import { FilePicker } from "@/components/ui/file-picker";
import { ImportFindings, Lines } from "@/components/ui/import-findings";
import { ErrorNotice, Notice } from "@/components/ui/notice";
import { useTranslator } from "@/components/ui/translator";
import { useUpload } from "@/components/ui/use-upload";
import type { Channel } from "@/lib/client/outbox/transport";
import { SHEET_LIMITS } from "@/lib/files/sheets/sheet";
import type { WorkbookPreview } from "@/lib/server/workflows/import/own-workbook";
import { saveFile } from "./download-unsent";

export function WorkbookScreen({ channel }: { channel: Channel | null }): ReactNode {
  const t = useTranslator();
  return (
    <>
      <h1 className="title px-1">{t("questionnaire.excel")}</h1>
      {channel ? <WorkbookExchange channel={channel} /> : <p>{t("files.preview")}</p>}
    </>
  );
}

function WorkbookExchange({ channel: { route, token } }: { channel: Channel }): ReactNode {
  const t = useTranslator();
  const outbox = useFromOutbox((own) => own);
  const headers = {
    "Accept-Language": t.language,
    ...(token && { Authorization: `Bearer ${token}` }),
  };
  const { reply, error, busy, send } = useUpload<WorkbookPreview>(SHEET_LIMITS.bytes, headers);
  const [file, setFile] = useState<File>();
  const [failure, setFailure] = useState<string>();

  const download = async (): Promise<void> => {
    await outbox.flush();
    const response = await fetch(`${route}/workbook`, { headers }).catch(() => undefined);
    setFailure(response?.ok ? undefined : t("files.notFetched"));
    if (response?.ok)
      saveFile(
        await response.blob(),
        /filename="(.+?)"/.exec(response.headers.get("content-disposition") ?? "")?.[1] ??
          "answers.xlsx",
      );
  };
  const upload = async (chosen: File, confirm?: string): Promise<void> => {
    setFile(chosen);
    await outbox.flush();
    if ((await send(`${route}/workbook`, chosen, { confirm }))?.applied) await outbox.refresh();
  };

  return (
    <div className="card space-y-4">
      <p>{t("files.steps")}</p>
      <div className="grid gap-2 sm:flex">
        <Button onClick={download}>
          <Download />
          {t("files.download")}
        </Button>
        <FilePicker label={t("files.upload")} accept=".xlsx,.csv" disabled={busy} onPick={upload} />
      </div>
      <ErrorNotice message={failure ?? error} />
      {reply && !reply.applied && <ImportFindings {...reply} />}
      {file && reply?.problems.length === 0 && !reply.applied && (
        <div className="space-y-3 text-sm">
          <p className="font-semibold">{reply.changes[0] ?? t("files.savedAlready")}</p>
          <Lines label={t("files.answers")} lines={reply.understood} />
          {reply.changes.length > 0 && (
            <Button look="primary" disabled={busy} onClick={() => upload(file, reply.fingerprint)}>
              {t("files.save")}
            </Button>
          )}
        </div>
      )}
      {reply?.applied && <Notice tone="good" urgent title={t("files.saved")} />}
      <a href={screenLink("review")} className={buttonClass(reply?.applied ? "primary" : "plain")}>
        {t("questionnaire.review")}
      </a>
    </div>
  );
}
