import { ChevronRight } from "lucide-react";
import type { ReactNode } from "react";

export function Disclosure({
  label,
  open,
  onToggle,
  children,
}: {
  label: ReactNode;
  open?: boolean;
  onToggle?: (isOpen: boolean) => void;
  children: ReactNode;
}): ReactNode {
  return (
    <details
      open={open}
      onToggle={onToggle && (({ currentTarget }) => onToggle(currentTarget.open))}
      className="[&[open]>summary>svg]:rotate-90"
    >
      <summary className="flex min-h-10 w-fit list-none items-center gap-1 rounded font-medium text-accent text-sm [&::-webkit-details-marker]:hidden">
        <ChevronRight className="size-4 shrink-0" />
        {label}
      </summary>
      <div className="space-y-4 pt-1 pb-2">{children}</div>
    </details>
  );
}
