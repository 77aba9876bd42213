"use client";

import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { PlainPage } from "@/components/ui/plain-page";

export default function ErrorPage(): ReactNode {
  return (
    <PlainPage title="This page could not be shown">
      <p>The server may be restarting. Everything that was saved is safe.</p>
      <Button look="primary" onClick={() => location.reload()}>
        Try again
      </Button>
    </PlainPage>
  );
}
