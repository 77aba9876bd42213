import type { ReactNode } from "react";
import { useFromOutbox } from "@/components/expert/state/outbox-context";
import { Button } from "@/components/ui/button";
import { useTranslator } from "@/components/ui/translator";
import { WorkshopPage } from "./page-parts";

interface LeaveProps {
  onLeave: () => void;
}

export function LeaveButton({ onLeave }: LeaveProps): ReactNode {
  const t = useTranslator();
  return (
    <div className="text-center">
      <Button look="quiet" onClick={onLeave}>
        {t("workshop.toQuestionnaire")}
      </Button>
    </div>
  );
}

/** For when there is nothing to do but read one line. */
export function MessageScreen({
  title,
  text,
  onLeave,
}: LeaveProps & { title: string; text: string }): ReactNode {
  return (
    <>
      <section className="card space-y-2">
        <h1 className="title">{title}</h1>
        <p>{text}</p>
      </section>
      <LeaveButton onLeave={onLeave} />
    </>
  );
}

export function ThanksScreen({ onLeave }: LeaveProps): ReactNode {
  const t = useTranslator();
  const hasUnsent = useFromOutbox(({ store }) => store.unsent().length > 0);
  return (
    <WorkshopPage step="thanks">
      <MessageScreen
        title={t("workshop.thanksTitle")}
        text={t(hasUnsent ? "workshop.thanksUnsent" : "workshop.thanksText")}
        onLeave={onLeave}
      />
    </WorkshopPage>
  );
}
