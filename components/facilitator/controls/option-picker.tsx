import { type ReactNode, useId, useState } from "react";
import { hasWords } from "@/lib/shared/search";
import type { Option } from "./register";

/** A list this short needs no search. */
const SHORT_LIST = 6;
const MAX_SHOWN = 50;

interface OptionPickerProps {
  legend: string;
  /** Such as "Search the events". */
  searchLabel: string;
  options: readonly Option[];
  chosen: string[];
  onChange: (chosen: string[]) => void;
  error?: string;
}

/** Ticks any number among thousands. */
export function OptionPicker(props: OptionPickerProps): ReactNode {
  const { legend, searchLabel, options, chosen, onChange, error } = props;
  const errorId = useId();
  const [search, setSearch] = useState("");
  // Those chosen come first, but move only with a new search, and so never from under the pointer.
  const [leading, setLeading] = useState(() => new Set(chosen));
  const ticked = new Set(chosen);
  const matches = hasWords(search);
  const found = options
    .filter(({ name, detail }) => matches([name, detail]))
    .sort((one, other) => Number(leading.has(other.id)) - Number(leading.has(one.id)));
  const isLong = options.length > SHORT_LIST;
  const shown = found.slice(0, MAX_SHOWN);
  return (
    <fieldset className="space-y-1.5 text-sm" aria-describedby={error && errorId}>
      <legend className="font-medium">{legend}</legend>
      {isLong && (
        <input
          type="search"
          className="input"
          aria-label={searchLabel}
          placeholder={searchLabel}
          value={search}
          onKeyDown={(event) => event.key === "Enter" && event.preventDefault()}
          onChange={({ target }) => {
            setSearch(target.value);
            setLeading(ticked);
          }}
        />
      )}
      <div className={isLong ? "max-h-44 overflow-y-auto rounded-lg border px-2 py-1" : undefined}>
        {shown.map(({ id, name, detail }) => (
          <label key={id} className="flex min-h-9 items-center gap-2 py-0.5">
            <input
              type="checkbox"
              className="size-5 shrink-0"
              checked={ticked.has(id)}
              onChange={({ target }) =>
                onChange(target.checked ? [...chosen, id] : chosen.filter((other) => other !== id))
              }
            />
            <span className="min-w-0">
              {name} {detail && <span className="text-muted text-xs">{detail}</span>}
            </span>
          </label>
        ))}
        {found.length === 0 && <p className="hint py-2">Nothing found.</p>}
      </div>
      {isLong && (
        <p role="status" className="hint">
          {chosen.length.toLocaleString("en")} chosen.
          {found.length > shown.length &&
            ` Search to find the other ${(found.length - shown.length).toLocaleString("en")}.`}
        </p>
      )}
      {error && (
        <p id={errorId} role="alert" className="text-bad">
          {error}
        </p>
      )}
    </fieldset>
  );
}
