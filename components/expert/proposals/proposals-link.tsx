"use client";

import type { ReactNode } from "react";
import { useTranslator } from "@/components/ui/translator";

export function ProposalsLink({ token, isOpen }: { token: string; isOpen: boolean }): ReactNode {
  const t = useTranslator();
  const label = t(isOpen ? "proposals.invite" : "proposals.yours");
  return (
    <aside aria-label={label} className="bg-accent-soft px-3 text-center text-sm">
      <a href={`/e/${token}/propose`} className="link inline-flex min-h-10 items-center">
        {label}
      </a>
    </aside>
  );
}
