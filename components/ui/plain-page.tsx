import type { ReactNode } from "react";

export function Wordmark(): ReactNode {
  return (
    <span className="inline-flex items-center gap-2 font-semibold tracking-tight">
      <svg viewBox="0 0 32 32" className="size-6" aria-hidden="true">
        <rect width="32" height="32" rx="8" className="fill-accent" />
        <path
          d="M6 23 13 9h6l7 14Z"
          fill="none"
          strokeWidth="2.5"
          strokeLinejoin="round"
          className="stroke-on-accent"
        />
      </svg>
      Credence
    </span>
  );
}

/** A page with one message or one small form. */
export function PlainPage({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <main className="mx-auto max-w-md space-y-6 px-4 py-12 sm:py-24">
      <Wordmark />
      <div className="card space-y-4">
        <h1 className="title">{title}</h1>
        {children}
      </div>
    </main>
  );
}
