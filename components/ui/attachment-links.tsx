"use client";

import { FileText } from "lucide-react";
import type { ReactNode } from "react";
import { type Attachment, fileSize } from "@/lib/shared/attachments";
import { useTranslator } from "./translator";

/** A picture's thumbnail or a document's sign, with its name. It opens the whole file. */
export function AttachmentLink({ attachment }: { attachment: Attachment }): ReactNode {
  const t = useTranslator();
  const { url, thumbnailUrl, name, caption, size } = attachment;
  return (
    <a
      href={url}
      target="_blank"
      rel="noreferrer"
      title={name}
      className="flex min-w-0 items-center gap-2 rounded-lg -outline-offset-2"
    >
      {thumbnailUrl ? (
        // biome-ignore lint/performance/noImgElement: Next's image cache would serve it to anyone
        <img
          src={thumbnailUrl}
          alt=""
          loading="lazy"
          className="size-12 shrink-0 rounded-md border bg-white object-cover"
        />
      ) : (
        <span className="grid size-12 shrink-0 place-items-center rounded-md bg-sunken text-muted">
          <FileText className="size-5" />
        </span>
      )}
      <span className="min-w-0 text-xs">
        <span className="wrap-anywhere line-clamp-2 font-medium text-accent">
          {caption || name}
        </span>
        <span className="text-muted">
          {t(thumbnailUrl ? "files.picture" : "files.document", { size: t.number(fileSize(size)) })}
        </span>
      </span>
    </a>
  );
}

/** One row, however many there are, so that they push nothing out of view. */
export function AttachmentLinks({
  attachments,
}: {
  attachments: readonly Attachment[];
}): ReactNode {
  const t = useTranslator();
  if (attachments.length === 0) return null;
  return (
    <ul aria-label={t("files.attachments")} className="flex gap-2 overflow-x-auto py-1">
      {attachments.map((attachment) => (
        <li
          key={attachment.id}
          className="w-39 shrink-0 rounded-xl border bg-surface p-1 only:w-auto only:max-w-full only:pr-3 sm:w-52"
        >
          <AttachmentLink attachment={attachment} />
        </li>
      ))}
    </ul>
  );
}
