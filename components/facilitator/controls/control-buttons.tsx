"use client";

import { Plus } from "lucide-react";
import type { ReactNode } from "react";
import { Button, type Look } from "@/components/ui/button";
import { useLocked } from "@/components/ui/read-only";
import type { Named } from "@/lib/engine/validation/fields";
import { useRegister } from "./register-context";

interface AddControlButtonProps {
  look?: Look;
  /** What it is for, if the button stands in a list. */
  subject?: { name: string; affects: string[] };
}

export function AddControlButton({ look, subject }: AddControlButtonProps): ReactNode {
  const { open } = useRegister();
  return (
    <Button
      look={look}
      aria-haspopup="dialog"
      aria-label={subject && `Add a control for ${subject.name}`}
      disabled={useLocked()}
      onClick={() => open({ affects: subject?.affects ?? [] })}
    >
      <Plus />
      Add a control
    </Button>
  );
}

export function EditControlButton({ control: { id, name } }: { control: Named }): ReactNode {
  const { entries, open } = useRegister();
  const edit = (): void => {
    const entry = entries.find(({ control }) => control.id === id);
    if (entry) open({ entry });
  };
  return (
    <Button
      aria-haspopup="dialog"
      aria-label={`Edit ${name}`}
      disabled={useLocked()}
      onClick={edit}
    >
      Edit
    </Button>
  );
}
