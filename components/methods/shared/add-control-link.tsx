"use client";

import Link from "next/link";
import { useParams } from "next/navigation";
import type { ReactNode } from "react";
import { useReadOnly } from "@/components/ui/read-only";
import type { Named } from "@/lib/engine/validation/fields";

interface AddControlLinkProps {
  item: Pick<Named, "id" | "name">;
  className?: string;
}

/** Leads to the Controls page, with its dialog open on this item. A viewer does not see it. */
export function AddControlLink({
  item,
  className = "link inline-block py-1 font-normal text-xs print:hidden",
}: AddControlLinkProps): ReactNode {
  const { study } = useParams<{ study: string }>();
  if (useReadOnly()) return null;
  return (
    <Link
      href={`/studies/${study}/controls?add=${item.id}`}
      prefetch={false}
      aria-label={`Add a control for ${item.name}`}
      className={className}
    >
      Add a control
    </Link>
  );
}
