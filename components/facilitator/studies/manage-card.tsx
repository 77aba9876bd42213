import { Archive, Copy, Trash2 } from "lucide-react";
import type { ReactNode } from "react";
import { ActionButton } from "@/components/ui/action-button";
import { Card } from "@/components/ui/card";
import type { Outcome } from "@/lib/server/platform/refusal";
import { count } from "@/lib/shared/text";
import { type SaveTemplate, SaveTemplateButton } from "./save-template";

interface ManageCardProps {
  title: string;
  archived: boolean;
  roundOpen: boolean;
  approvedRevisions: number;
  isOwner: boolean;
  actions: {
    duplicate: () => Promise<Outcome>;
    saveTemplate: SaveTemplate;
    toggleArchived: () => Promise<Outcome>;
    remove: () => Promise<Outcome>;
  };
}

/** Duplicates, archives, restores or deletes a study, or saves its scales as a template. */
export function ManageCard({
  title,
  archived,
  roundOpen,
  approvedRevisions,
  isOwner,
  actions,
}: ManageCardProps): ReactNode {
  const signed =
    approvedRevisions > 0
      ? `Its report has ${count(approvedRevisions, "approved revision")}, which you may be required to keep, and which would go too. `
      : "";
  return (
    <Card title="Manage">
      <div className="flex flex-wrap gap-2">
        <ActionButton action={actions.duplicate}>
          <Copy />
          Duplicate
        </ActionButton>
        <SaveTemplateButton save={actions.saveTemplate} />
        <ActionButton
          action={actions.toggleArchived}
          confirm={
            roundOpen && !archived
              ? {
                  title: "Archive this study?",
                  text: "Its open round closes. Everything is kept, and you can restore it.",
                  label: "Archive",
                }
              : undefined
          }
        >
          <Archive />
          {archived ? "Restore" : "Archive"}
        </ActionButton>
        <ActionButton
          action={actions.remove}
          disabled={!isOwner}
          confirm={{
            title: `Delete “${title}”?`,
            text: `Its model, panel, every answer and every result go for good. ${signed}To put it aside and keep them, archive it.`,
            label: "Delete for good",
            danger: true,
          }}
        >
          <Trash2 />
          Delete
        </ActionButton>
      </div>
      <p className="hint">
        A duplicate has the same model, attachments and panel, with new links and no answers.
      </p>
    </Card>
  );
}
