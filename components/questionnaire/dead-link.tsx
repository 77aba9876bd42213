"use client";

import { type ReactNode, useEffect, useState } from "react";
import { PlainPage } from "@/components/ui/plain-page";
import { BrowserStorage, type Kept, storageKeyOf } from "@/lib/outbox/storage";
import { DownloadUnsent, sizeOf } from "./download-unsent";

export function DeadLink(): ReactNode {
  const [kept, setKept] = useState<Kept>({ unsent: [], drafts: [] });
  useEffect(() => setKept(new BrowserStorage(storageKeyOf(location.pathname.split("/").at(-1) ?? "")).load()), []);
  return (
    <PlainPage title="This link does not work">
      <p>
        It may have been cut short when it was copied, or replaced by a new one. Please ask the person who invited you
        for your link.
      </p>
      {sizeOf(kept) > 0 && (
        <>
          <p>This browser holds answers that were never sent. They will go when you open your new link here.</p>
          <DownloadUnsent kept={kept} />
        </>
      )}
    </PlainPage>
  );
}
