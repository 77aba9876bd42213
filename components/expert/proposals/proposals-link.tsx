import type { ReactNode } from "react";

export function ProposalsLink({ token, label }: { token: string; label: string }): ReactNode {
  return (
    <aside aria-label={label} className="bg-accent-soft px-3 text-center text-sm">
      <a href={`/e/${token}/propose`} className="link inline-flex min-h-10 items-center">
        {label}
      </a>
    </aside>
  );
}
