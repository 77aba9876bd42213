import Link from "next/link";
import type { ReactNode } from "react";
import { buttonClass } from "@/components/ui/button";
import type { Control } from "@/lib/engine/controls/model";

/** The way to adopt each control that is done, by the control's id. */
export function adoptLinks(
  study: string,
  controls: readonly Control[] = [],
): Record<string, ReactNode> {
  const adoptable = controls.filter(({ status, adopted }) => status === "done" && !adopted);
  return Object.fromEntries(
    adoptable.map(({ id }) => [
      id,
      <Link key={id} href={`/studies/${study}/controls/adopt/${id}`} className={buttonClass()}>
        Adopt its ratings
      </Link>,
    ]),
  );
}
