import type { ReactNode } from "react";

interface CardProps {
  title: string;
  hint?: ReactNode;
  actions?: ReactNode;
  children?: ReactNode;
}

export function Card({ title, hint, actions, children }: CardProps): ReactNode {
  return (
    <section aria-label={title} className="card min-w-0 space-y-4">
      <div className="flex flex-wrap items-start justify-between gap-3">
        <div className={`min-w-0 grow self-center ${hint ? "basis-60" : "basis-32"}`}>
          <h2 className="heading">{title}</h2>
          {hint && <p className="hint max-w-3xl">{hint}</p>}
        </div>
        {actions && <div className="flex flex-wrap gap-2">{actions}</div>}
      </div>
      {children}
    </section>
  );
}

/** Lets a wide table scroll sideways on a phone, by keyboard too. */
export function Scroller({ label, children }: { label: string; children: ReactNode }): ReactNode {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a region that scrolls must take focus
    <section aria-label={label} tabIndex={0} className="scroll-shadows relative overflow-x-auto">
      {children}
    </section>
  );
}
