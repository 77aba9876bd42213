import type { ReactNode } from "react";

export function EmptyState({
  title,
  action,
  children,
}: {
  title: string;
  action: ReactNode;
  children: ReactNode;
}): ReactNode {
  return (
    <div className="card space-y-3 py-12 text-center sm:py-16">
      <h2 className="heading">{title}</h2>
      <p className="mx-auto max-w-lg text-muted">{children}</p>
      <div className="flex flex-wrap justify-center gap-2 pt-2">{action}</div>
    </div>
  );
}
