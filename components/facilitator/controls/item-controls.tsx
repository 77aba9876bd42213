import type { ReactNode } from "react";
import { AddControlLink } from "@/components/methods/shared/add-control-link";
import { buttonClass } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { Badge } from "@/components/ui/notice";
import { TextLink } from "@/components/ui/text-link";
import type { Control } from "@/lib/engine/controls/model";
import { lookUp, type Named } from "@/lib/engine/validation/fields";
import { dayText, STATUS_NAMES, statusOf } from "@/lib/methods/shared/register/status";
import type { Verdicts } from "@/lib/methods/shared/stored-result";
import type { SubjectActions } from "./register";
import { AcceptanceRecord, AcceptButton, NoteRecord } from "./subject-records";

interface ItemControlsProps {
  study: string;
  item: Named;
  /** Those that affect it, or what lies behind it. */
  controls: Control[];
  verdicts: Verdicts;
  /** Absent where nothing but a control can be recorded, as for a network's node. */
  actions: SubjectActions | undefined;
}

/** What has been decided about one item, on its own page. */
export function ItemControls(props: ItemControlsProps): ReactNode {
  const { study, item, controls, verdicts, actions } = props;
  const note = lookUp(verdicts.decisions, item.id);
  const subject = { ...item, acceptance: lookUp(verdicts.acceptances, item.id) };
  const isUndecided = controls.length === 0 && !subject.acceptance && !note;
  return (
    <div id="action">
      <Card
        title="Controls"
        hint={isUndecided && "Nothing has been decided about this yet."}
        actions={
          <>
            <AddControlLink item={item} className={buttonClass()} />
            {actions && !subject.acceptance && <AcceptButton subject={subject} actions={actions} />}
          </>
        }
      >
        {controls.length > 0 && (
          <ul aria-label="Its controls" className="space-y-2 text-sm">
            {controls.map((control) => (
              <li key={control.id} className="flex flex-wrap items-center gap-x-3 gap-y-1">
                <TextLink href={`/studies/${study}/controls#control-${control.id}`}>
                  {control.name}
                </TextLink>
                <Badge>{STATUS_NAMES[statusOf(control)]}</Badge>
                {control.owner && <span className="text-muted">{control.owner}</span>}
                {control.due && <span className="text-muted">Due {dayText(control.due)}</span>}
              </li>
            ))}
          </ul>
        )}
        {actions && <AcceptanceRecord subject={subject} actions={actions} />}
        {actions && note && <NoteRecord subject={subject} note={note} actions={actions} />}
      </Card>
    </div>
  );
}
