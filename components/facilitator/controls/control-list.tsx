"use client";

import clsx from "clsx";
import { type ReactNode, useState } from "react";
import { Card } from "@/components/ui/card";
import { LongList } from "@/components/ui/long-list";
import { CONTROL_STATUSES, type Control } from "@/lib/engine/controls/model";
import { lookUp } from "@/lib/engine/validation/fields";
import { isOverdue, STATUS_NAMES, statusOf } from "@/lib/methods/shared/register/status";
import { hasWords } from "@/lib/shared/search";
import { count } from "@/lib/shared/text";
import { AddControlButton } from "./control-buttons";
import { ControlRow } from "./control-row";
import { useRegister } from "./register-context";

/** A list this short is taken in at a glance, and needs no search or filters. */
const SHORT_LIST = 6;
const ROWS_AT_FIRST = 50;

interface Filter {
  label: string;
  fits(control: Control): boolean;
}

function filtersOn(today: string): Filter[] {
  return [
    { label: "Overdue", fits: (control) => isOverdue(control, today) },
    ...CONTROL_STATUSES.map(
      (status): Filter => ({
        label: STATUS_NAMES[status],
        fits: (control) => statusOf(control) === status,
      }),
    ),
    { label: "No owner", fits: ({ owner }) => !owner },
  ];
}

interface ControlListProps {
  /** More buttons for the whole list, beside "Add a control". */
  actions?: ReactNode;
  /** By control id: more buttons in its row. */
  buttons?: Record<string, ReactNode>;
  /** By control id: what its row ends with, such as its before and after. */
  figures?: Record<string, ReactNode>;
  /** The ids of controls whose re-ratings predate an adoption. */
  setAside: string[];
}

export function ControlList({ actions, buttons, figures, setAside }: ControlListProps): ReactNode {
  const { entries, parts, today } = useRegister();
  const [search, setSearch] = useState("");
  const [chosen, setChosen] = useState<string>();
  const partNames = new Map(parts.map(({ id, name }) => [id, name]));
  const controls = entries.map(({ control }) => control);
  const controlNames = new Map(controls.map(({ id, name }) => [id, name]));
  const filters = filtersOn(today)
    .map((filter) => ({ ...filter, total: controls.filter(filter.fits).length }))
    .filter(({ label, total }) => total > 0 || label === chosen);
  const filter = filters.find(({ label }) => label === chosen);
  const matches = hasWords(search);
  const found = entries.filter(({ control }) => {
    const { name, description, owner, evidence, affects } = control;
    const texts = [name, description, owner, evidence, ...affects.map((id) => partNames.get(id))];
    return (!filter || filter.fits(control)) && matches(texts);
  });
  const isNarrowed = search !== "" || chosen !== undefined;

  return (
    <Card
      title="Controls"
      hint={
        entries.length === 0 &&
        "A control is something done to lower a risk: a guard, an inspection, a redesign. Add one, and then see what it takes off the risk."
      }
      actions={
        <>
          {actions}
          <AddControlButton look="primary" />
        </>
      }
    >
      {(entries.length > SHORT_LIST || isNarrowed) && (
        <div className="flex flex-wrap items-center gap-2">
          <input
            type="search"
            aria-label="Search the controls"
            placeholder="Search names, owners and items"
            className="input sm:w-72"
            value={search}
            onChange={({ target }) => setSearch(target.value)}
          />
          {filters.map(({ label, total }) => (
            <button
              key={label}
              type="button"
              aria-pressed={label === chosen}
              className={clsx(
                "inline-flex min-h-9 items-center gap-1.5 rounded-full border px-3 text-sm",
                label === chosen ? "border-accent bg-accent-soft" : "hover:bg-sunken",
              )}
              onClick={() => setChosen(label === chosen ? undefined : label)}
            >
              {label} <b className="font-semibold">{total.toLocaleString("en")}</b>
            </button>
          ))}
          <p role="status" className="text-sm">
            {isNarrowed &&
              `Found ${found.length.toLocaleString("en")} of ${count(entries.length, "control")}.`}
          </p>
        </div>
      )}
      {found.length > 0 && (
        <LongList
          label="Controls"
          entries={found}
          atFirst={ROWS_AT_FIRST}
          className="divide-y border-t"
        >
          {(entry) => (
            <ControlRow
              key={entry.control.id}
              entry={entry}
              partNames={partNames}
              controlNames={controlNames}
              buttons={lookUp(buttons, entry.control.id)}
              isSetAside={setAside.includes(entry.control.id)}
              figures={lookUp(figures, entry.control.id)}
            />
          )}
        </LongList>
      )}
    </Card>
  );
}
