import { Eye, FileText, Users } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useFromOutbox } from "@/components/expert/state/outbox-context";
import { Button } from "@/components/ui/button";
import { ErrorNotice } from "@/components/ui/notice";
import { useTranslator } from "@/components/ui/translator";

const POINTS = [
  { Icon: Eye, message: "workshop.consentShown" },
  { Icon: FileText, message: "workshop.consentKnown" },
  { Icon: Users, message: "workshop.consentGuess" },
] as const;

interface ConsentScreenProps {
  /** Resolves to whether the server has heard. */
  onAttend: () => Promise<boolean>;
  onLeave: () => void;
}

/** Says what will be shown. Until the expert goes on from here, nothing of theirs is. */
export function ConsentScreen({ onAttend, onLeave }: ConsentScreenProps): ReactNode {
  const t = useTranslator();
  const name = useFromOutbox(({ view }) => view.expertName);
  const [hasFailed, setFailed] = useState(false);
  return (
    <section className="card space-y-4">
      <h1 className="title">{t("workshop.consentTitle")}</h1>
      <p>{t.rich("workshop.consentLead", { name })}</p>
      <ul className="space-y-3">
        {POINTS.map(({ Icon, message }) => (
          <li key={message} className="flex gap-3">
            <Icon className="mt-0.5 size-5 shrink-0 text-accent" />
            <span>{t.rich(message)}</span>
          </li>
        ))}
      </ul>
      <p className="hint">{t("workshop.consentCounts")}</p>
      <ErrorNotice message={hasFailed ? t("workshop.attendFailed") : undefined} />
      <div className="grid gap-2 sm:flex">
        <Button look="primary" onClick={async () => setFailed(!(await onAttend()))}>
          {t("workshop.attend")}
        </Button>
        <Button look="quiet" onClick={onLeave}>
          {t("workshop.leave")}
        </Button>
      </div>
    </section>
  );
}
