import type { ReactNode } from "react";
import { Notice } from "@/components/ui/notice";
import type { LiveStatus } from "@/lib/client/workshop/live-connection";

export function ConnectionNotice({ status }: { status: LiveStatus }): ReactNode {
  if (status === "offline")
    return (
      <Notice tone="warn" urgent title="No connection. This screen will catch up by itself." />
    );
  if (status === "refused")
    return (
      <Notice tone="bad" urgent title="This screen no longer updates. Reload it to sign in." />
    );
  return null;
}
