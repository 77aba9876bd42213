import { ChevronRight } from "lucide-react";
import { memo, type ReactNode } from "react";
import { sectionKindOf } from "@/components/expert/questions/registry";
import { SkipButton, sectionsUnder } from "@/components/expert/questions/shared/skip-button";
import { useFromOutbox } from "@/components/expert/state/outbox-context";
import { screenLink } from "@/components/expert/state/use-screen";
import { buttonClass } from "@/components/ui/button";
import { Badge } from "@/components/ui/notice";
import { useTranslator } from "@/components/ui/translator";
import { sectionTitle } from "@/lib/engine/localised/labels";
import type { SectionProgress } from "@/lib/engine/questions/progress";
import type { Section } from "@/lib/engine/questions/questionnaire";
import type { Named } from "@/lib/engine/validation/fields";

function StateBadge({ state, answered, required }: SectionProgress): ReactNode {
  const t = useTranslator();
  if (state === "done") return <Badge tone="good">{t("questionnaire.done")}</Badge>;
  if (state === "conflict") return <Badge tone="warn">{t("questionnaire.conflict")}</Badge>;
  if (state === "new") return <Badge>{t("questionnaire.notStarted")}</Badge>;
  return (
    <Badge tone="info">
      {answered < required
        ? t("questionnaire.answeredOf", { answered, required })
        : t("questionnaire.unfinishedChange")}
    </Badge>
  );
}

export const SectionLink = memo(function SectionLink({ section }: { section: Section }): ReactNode {
  const t = useTranslator();
  const progress = useFromOutbox(({ store }) => store.progress(section));
  return (
    <li>
      <a
        href={screenLink(section.key)}
        className="-mx-2 flex min-h-12 items-center gap-2 rounded-lg px-2 py-1 hover:bg-sunken"
      >
        <span className="min-w-0 flex-1">{sectionTitle(section, t)}</span>
        <StateBadge {...progress} />
        <ChevronRight className="size-4 shrink-0 text-muted" />
      </a>
    </li>
  );
});

/** The sections that lie under one path of parents, and those parents' own parts. */
function Branch({
  sections,
  all,
  depth,
}: {
  sections: Section[];
  all: readonly Section[];
  depth: number;
}): ReactNode {
  const t = useTranslator();
  const parts = new Map<string, { item?: Named; sections: Section[] }>();
  for (const section of sections) {
    const item = section.trail.length > depth + 1 ? section.trail[depth] : undefined;
    const part = parts.get(item?.id ?? section.key) ?? { item, sections: [] };
    part.sections.push(section);
    parts.set(item?.id ?? section.key, part);
  }
  return (
    <ul>
      {[...parts].map(([key, { item, sections: inside }]) =>
        item ? (
          <li key={key} className="py-2">
            <div className="flex items-center justify-between gap-2">
              <h3 className="min-w-0 font-semibold">{item.name}</h3>
              <SkipButton sections={sectionsUnder(all, item.id)}>
                <span>{t.rich("questionnaire.skipPart", { part: item.name })}</span>
              </SkipButton>
            </div>
            <div className="mt-1 border-l pl-3">
              <Branch sections={inside} all={all} depth={depth + 1} />
            </div>
          </li>
        ) : (
          inside.map((section) => <SectionLink key={key} section={section} />)
        ),
      )}
    </ul>
  );
}

export function SectionsScreen(): ReactNode {
  const t = useTranslator();
  const sections = useFromOutbox(({ view }) => view.sections);
  const general = sections.filter((section) => sectionKindOf(section).listedUnder === "general");
  const items = sections.filter((section) => sectionKindOf(section).listedUnder === "items");
  const Shortcut = items[0] && sectionKindOf(items[0]).ListShortcut;
  return (
    <>
      <div className="space-y-1 px-1">
        <h1 className="title">{t("questionnaire.allSections")}</h1>
        <p className="text-muted">{t("questionnaire.anyOrder")}</p>
      </div>
      {general.length > 0 && (
        <section className="card space-y-2">
          <h2 className="heading">{t("questionnaire.general")}</h2>
          <ul>
            {general.map((section) => (
              <SectionLink key={section.key} section={section} />
            ))}
          </ul>
        </section>
      )}
      {items.length > 0 && (
        <section className="card space-y-2">
          <div className="flex items-center justify-between">
            <h2 className="heading">{t("questionnaire.items")}</h2>
            {Shortcut && <Shortcut />}
          </div>
          <Branch sections={items} all={sections} depth={0} />
        </section>
      )}
      <nav aria-label={t("questionnaire.sections")} className="flex justify-between gap-2">
        <a href={screenLink("")} className={buttonClass()}>
          {t("questionnaire.about")}
        </a>
        <a href={screenLink("review")} className={buttonClass("primary")}>
          {t("questionnaire.review")}
        </a>
      </nav>
    </>
  );
}
