"use client";

import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { PlainPage } from "@/components/ui/plain-page";
import { useTranslator } from "@/components/ui/translator";

export default function ErrorPage({
  error: { digest },
}: {
  error: { digest?: string };
}): ReactNode {
  const t = useTranslator();
  return (
    <PlainPage title={t("errorPage.title")}>
      <p>{t("errorPage.text")}</p>
      <Button look="primary" onClick={() => location.reload()}>
        {t("errorPage.retry")}
      </Button>
      {digest && <p className="hint">{t("errorPage.reference", { digest })}</p>}
    </PlainPage>
  );
}
