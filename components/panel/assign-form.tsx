"use client";

import type { ReactNode } from "react";
import { useForm } from "react-hook-form";
import { ActionForm } from "@/components/ui/action-form";
import { Choice } from "@/components/ui/choice";
import type { Item } from "@/lib/engine/methods/rating/model";
import { walkTree } from "@/lib/engine/methods/rating/tree";
import type { Outcome } from "@/lib/server/refusal";

interface AssignFormProps {
  items: Item[];
  assigned: string[] | null;
  save: (assigned: string[] | null) => Promise<Outcome>;
  close: () => void;
}

export function AssignForm({ items, assigned, save, close }: AssignFormProps): ReactNode {
  const form = useForm({
    defaultValues: { assigned: assigned?.filter((id) => items.some((item) => item.id === id)) ?? null },
  });
  const chosen = form.watch("assigned");
  const set = (next: string[] | null): void => form.setValue("assigned", next);
  return (
    <ActionForm form={form} action={(values) => save(values.assigned)} submit="Save" onDone={close}>
      <div className="grid grid-cols-2 gap-2">
        <Choice name="scope" checked={chosen === null} onChange={() => set(null)}>
          The whole system
        </Choice>
        <Choice name="scope" checked={chosen !== null} onChange={() => set([])}>
          Only some parts
        </Choice>
      </div>
      {chosen && (
        <ul className="max-h-80 overflow-y-auto p-1 text-sm">
          {walkTree(items).map(({ item: { id, name }, ancestors }) => {
            const inherited = ancestors.some((ancestor) => chosen.includes(ancestor.id));
            return (
              <li key={id} style={{ paddingLeft: `${ancestors.length * 1.25}rem` }}>
                <label className="flex min-h-9 items-center gap-2">
                  <input
                    type="checkbox"
                    className="size-5 shrink-0"
                    checked={inherited || chosen.includes(id)}
                    disabled={inherited}
                    onChange={({ target }) =>
                      set(target.checked ? [...chosen, id] : chosen.filter((other) => other !== id))
                    }
                  />
                  {name}
                </label>
              </li>
            );
          })}
        </ul>
      )}
    </ActionForm>
  );
}
