"use client";

import { Eye, Undo2 } from "lucide-react";
import { useRouter } from "next/navigation";
import { Tabs } from "radix-ui";
import { type ReactNode, useDeferredValue, useEffect, useMemo, useState } from "react";
import { Button } from "@/components/ui/button";
import { Badge, Notice } from "@/components/ui/notice";
import { ProblemList } from "@/components/ui/problem-list";
import { useHydrated } from "@/components/ui/use-hydrated";
import { checkModel, type Model, questionnaire } from "@/lib/engine/methods/methods";
import { countRequired, minutesNeeded } from "@/lib/engine/questions/progress";
import { count, duration } from "@/lib/wording/text";
import { GivenEditor } from "./given-editor";
import { GradesEditor } from "./grades-editor";
import { ItemsEditor } from "./items-editor";
import { MethodEditor, type MethodEditorProps } from "./method-editor";
import { ParametersEditor } from "./parameters-editor";
import { type SaveModel, useModelDraft } from "./use-model-draft";
import { WeightsEditor } from "./weights-editor";

/** Named by the model's fields, which is where a problem's path starts. */
const PARTS: { field: string; label: string; Editor: (props: MethodEditorProps) => ReactNode }[] = [
  { field: "items", label: "Items", Editor: ItemsEditor },
  { field: "parameters", label: "Parameters", Editor: ParametersEditor },
  { field: "outcome", label: "Grades", Editor: GradesEditor },
  { field: "weights", label: "Weights", Editor: WeightsEditor },
  { field: "given", label: "Known values", Editor: GivenEditor },
  { field: "rules", label: "Method and rules", Editor: MethodEditor },
];

interface ModelEditorProps {
  study: string;
  model: Model;
  revision: number;
  save: SaveModel;
  /** The parameters' weights in the latest result. */
  panelWeights?: Record<string, number>;
}

export function ModelEditor({ study, model: initial, revision, save, panelWeights }: ModelEditorProps): ReactNode {
  const router = useRouter();
  const draft = useModelDraft(study, initial, revision, save);
  const settled = useDeferredValue(draft.model);
  const { problems, sections } = useMemo(
    () => ({ problems: checkModel(settled), sections: questionnaire(settled) }),
    [settled],
  );
  const [part, setPart] = useState("items");
  // Other pages link straight to a part.
  useEffect(() => setPart((first) => PARTS.find(({ field }) => `#${field}` === location.hash)?.field ?? first), []);
  const hasItems = settled.items.length > 0;
  const preview = async (): Promise<void> => {
    await draft.save();
    router.push(`/preview/${study}`);
  };

  return (
    <fieldset disabled={!useHydrated()} className="group/editor space-y-4">
      {draft.rescued && (
        <Notice tone="warn" title="This browser holds changes to the model that were never saved">
          <div className="flex flex-wrap gap-2">
            <Button onClick={draft.rescued.restore}>Put them in place of this version</Button>
            <Button onClick={draft.rescued.discard}>Discard them</Button>
          </div>
        </Notice>
      )}
      <Tabs.Root value={part} onValueChange={setPart} className="space-y-4">
        <Tabs.List aria-label="Parts of the model" className="flex w-fit flex-wrap gap-1 rounded-xl bg-sunken p-1">
          {PARTS.map(({ field, label }) => (
            <Tabs.Trigger
              key={field}
              value={field}
              className="flex min-h-9 items-center gap-1.5 rounded-lg px-3 font-medium text-muted text-sm aria-selected:bg-surface aria-selected:text-ink aria-selected:shadow-xs"
            >
              {label}
              {hasItems && problems.some(({ path }) => path[0] === field) && (
                <span role="img" aria-label="has problems" className="size-2 rounded-full bg-warn" />
              )}
            </Tabs.Trigger>
          ))}
        </Tabs.List>
        {PARTS.map(({ field, Editor }) => (
          <Tabs.Content key={field} value={field} className="space-y-4">
            <Editor
              model={draft.model}
              edit={draft.edit}
              study={study}
              saved={draft.saved}
              panelWeights={panelWeights}
            />
          </Tabs.Content>
        ))}
      </Tabs.Root>

      {hasItems && (
        <ProblemList
          title="Mend these before opening a round"
          problems={problems.map(({ about, message }) => (about ? `${about}: ${message}` : message))}
        />
      )}
      <div className="sticky bottom-2 z-20 space-y-2 rounded-xl border bg-surface p-2 shadow-lg">
        {draft.error && (
          <Notice tone="bad" urgent title={draft.error}>
            <p>Your changes are kept in this browser, and are offered again after a reload.</p>
            <Button onClick={draft.save}>Try again</Button>
          </Notice>
        )}
        <div className="flex items-center gap-2">
          <div className="flex min-w-0 flex-1 flex-wrap items-center gap-x-3 pl-1">
            <span role="status" aria-label="Saving">
              <Badge tone={draft.error ? "bad" : draft.saved ? "good" : "plain"}>
                {draft.error ? "Not saved" : draft.saved ? "Saved" : "Saving…"}
              </Badge>
            </span>
            <span className="hidden font-medium text-bad text-sm group-has-[[aria-invalid=true]]/editor:inline">
              Except what is marked in red
            </span>
            {hasItems && (
              <span className={problems.length > 0 ? "font-medium text-sm text-warn" : "hint"}>
                {problems.length > 0
                  ? `${count(problems.length, "problem")} to mend`
                  : `${count(countRequired(sections), "question")}, about ${duration(minutesNeeded(sections))}`}
              </span>
            )}
          </div>
          <Button look="quiet" disabled={!draft.undo} onClick={draft.undo}>
            <Undo2 />
            <span className="max-sm:sr-only">Undo</span>
          </Button>
          <Button disabled={problems.length > 0} onClick={preview}>
            <Eye />
            Preview
          </Button>
        </div>
      </div>
    </fieldset>
  );
}
