import { Trash2 } from "lucide-react";
import { type ReactNode, useOptimistic } from "react";
import { ActionButton } from "@/components/ui/action-button";
import { LinkedText } from "@/components/ui/linked-text";
import { Badge, ErrorNotice } from "@/components/ui/notice";
import { useLocked } from "@/components/ui/read-only";
import { useAction } from "@/components/ui/use-action";
import { CONTROL_STATUSES, type Control, type ControlStatus } from "@/lib/engine/controls/model";
import { money } from "@/lib/methods/shared/appraisal/units";
import { dayText, isOverdue, STATUS_NAMES, statusOf } from "@/lib/methods/shared/register/status";
import { count, list } from "@/lib/shared/text";
import { EditControlButton } from "./control-buttons";
import type { ControlEntry } from "./register";
import { useRegister } from "./register-context";

const quoted = (name: string): string => `“${name}”`;

function removalText({ control, typed }: ControlEntry, entries: readonly ControlEntry[]): string {
  const values = Object.keys(typed).length;
  const linked = entries
    .map((entry) => entry.control)
    .filter(({ requires = [], excludes = [] }) => [...requires, ...excludes].includes(control.id))
    .map(({ name }) => quoted(name));
  return [
    `It leaves the register and new results${values > 0 ? `, with its ${count(values, "typed residual value")}` : ""}.`,
    linked.length > 0 && `${list(linked)} will no longer require or exclude it.`,
    "Any answers that experts gave about it stay on record, but no longer count.",
    "To keep it as considered and turned down, set its status to “Rejected” instead.",
  ]
    .filter(Boolean)
    .join(" ");
}

function StatusPicker({ control }: { control: Control }): ReactNode {
  const { actions } = useRegister();
  const { error, run } = useAction();
  const [status, showStatus] = useOptimistic(statusOf(control));
  const change = (chosen: ControlStatus): void =>
    run(() => {
      showStatus(chosen);
      return actions.setStatus(control.id, chosen, status);
    });
  return (
    <>
      <select
        aria-label={`Status of ${control.name}`}
        className="input w-auto"
        disabled={useLocked()}
        value={status}
        onChange={({ target }) => change(target.value as ControlStatus)}
      >
        {CONTROL_STATUSES.map((id) => (
          <option key={id} value={id}>
            {STATUS_NAMES[id]}
          </option>
        ))}
      </select>
      {error && (
        <div className="order-last basis-full">
          <ErrorNotice message={error} />
        </div>
      )}
    </>
  );
}

interface ControlRowProps {
  entry: ControlEntry;
  partNames: ReadonlyMap<string, string>;
  controlNames: ReadonlyMap<string, string>;
  figures: ReactNode;
  buttons: ReactNode;
  isSetAside: boolean;
}

export function ControlRow(props: ControlRowProps): ReactNode {
  const { entry, partNames, controlNames, figures, buttons, isSetAside } = props;
  const { entries, partName, currency, today, actions } = useRegister();
  const { control } = entry;
  const { id, name, description, owner, due, evidence, adopted } = control;
  const named = (names: ReadonlyMap<string, string>, ids: string[] = []): string =>
    list(ids.flatMap((one) => names.get(one) ?? []).map(quoted), 3);
  const amountText = (amount: number | undefined): string | undefined =>
    amount === undefined ? undefined : money(amount, currency);
  const affected = named(partNames, control.affects);
  const facts = [
    ["Affects", affected],
    ["Owner", owner],
    ["Due", due && dayText(due)],
    ["One-off cost", amountText(control.cost)],
    ["Yearly cost", amountText(control.yearlyCost)],
    ["Yearly saving", amountText(control.yearlySaving)],
    ["Requires", named(controlNames, control.requires)],
    ["Excludes", named(controlNames, control.excludes)],
    ["Evidence", evidence],
  ].filter(([, text]) => text);

  return (
    <li id={`control-${id}`} aria-label={name} className="space-y-2 py-4 text-sm">
      <div className="flex flex-wrap items-center gap-2">
        <div className="flex min-w-0 grow basis-72 flex-wrap items-center gap-x-2 gap-y-1">
          <h3 className="wrap-anywhere font-semibold text-base">{name}</h3>
          {isOverdue(control, today) && <Badge tone="bad">Overdue</Badge>}
          {!affected && <Badge tone="warn">Affects no {partName}</Badge>}
          {adopted && <Badge tone="good">Adopted {dayText(adopted)}</Badge>}
        </div>
        {buttons}
        <StatusPicker control={control} />
        <EditControlButton control={control} />
        <ActionButton
          look="quiet"
          action={() => actions.remove(id, entry)}
          confirm={{
            title: `Remove ${quoted(name)}?`,
            text: removalText(entry, entries),
            label: "Remove the control",
            danger: true,
          }}
        >
          <Trash2 />
          <span className="sr-only">Remove {name}</span>
        </ActionButton>
      </div>
      {description && (
        <p className="wrap-anywhere max-w-3xl whitespace-pre-line">
          <LinkedText text={description} />
        </p>
      )}
      <dl className="flex flex-wrap gap-x-5 gap-y-1">
        {facts.map(([label, text]) => (
          <div key={label} className="flex min-w-0 gap-1.5">
            <dt className="shrink-0 text-muted">{label}</dt>
            <dd className="wrap-anywhere min-w-0 whitespace-pre-line">
              <LinkedText text={text} />
            </dd>
          </div>
        ))}
      </dl>
      {isSetAside && (
        <p className="font-medium">
          Ratings with this control were set aside when another was adopted. Have it rated again.
        </p>
      )}
      {figures}
    </li>
  );
}
