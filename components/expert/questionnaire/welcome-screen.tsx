import { ArrowRight, CalendarClock, Clock, Eye, Save } from "lucide-react";
import type { ReactNode } from "react";
import { useOutbox } from "@/components/expert/state/outbox-context";
import { screenLink } from "@/components/expert/state/use-screen";
import { buttonClass } from "@/components/ui/button";
import { LinkedText } from "@/components/ui/linked-text";
import { LocalTime } from "@/components/ui/local-time";
import { Notice } from "@/components/ui/notice";
import { useTranslator } from "@/components/ui/translator";
import { LazyCode } from "@/lib/client/lazy-code";
import { countRequired, minutesNeeded } from "@/lib/engine/questions/progress";
import type { Translator } from "@/lib/shared/i18n/translator";
import { Lazy } from "./lazy";
import { SectionLink } from "./sections-screen";
import { timeNeeded } from "./time-needed";

// Most studies have no attachments, and the first page has a budget.
const attachmentsCode = new LazyCode(
  async () => (await import("@/components/ui/attachment-links")).AttachmentLinks,
);

const MAX_CONTROLS_NAMED = 5;

function listControls(names: string[], t: Translator): string {
  const quoted = names.map((text) => t("questionnaire.quoted", { text }));
  const count = names.length - MAX_CONTROLS_NAMED;
  if (count <= 1) return t.list(quoted);
  return t.list([...quoted.slice(0, MAX_CONTROLS_NAMED), t("welcome.moreControls", { count })]);
}

function Fact({
  icon: Icon,
  title,
  children,
}: {
  icon: typeof Clock;
  title: ReactNode;
  children: ReactNode;
}): ReactNode {
  return (
    <li className="flex gap-3">
      <Icon className="mt-0.5 size-5 shrink-0 text-accent" />
      <div className="min-w-0">
        <p className="font-medium">{title}</p>
        <p className="hint">{children}</p>
      </div>
    </li>
  );
}

export function WelcomeScreen(): ReactNode {
  const t = useTranslator();
  const { view, store, returned } = useOutbox();
  const { sections, round, facilitator } = view;
  const deadline = round?.deadline;
  const attachments = view.attachments.filter(({ item }) => item === null);
  const started = sections.some((section) => store.progress(section).state !== "new");
  const queried = sections.filter(({ questions }) =>
    questions.some(({ key }) => returned?.questions.includes(key)),
  );
  const controls = new Map(
    sections.flatMap(({ supposing }) => (supposing ? [[supposing.id, supposing.name]] : [])),
  );
  // In a later round everything is filled in already, and is there to be looked through.
  const revising = round !== null && round.number > 1 && controls.size === 0;
  const unfinished = sections.find((section) => store.progress(section).state !== "done");
  const firstToSee = revising ? sections[0] : unfinished;
  const next = queried[0] ?? firstToSee ?? (controls.size > 0 ? sections[0] : undefined);

  return (
    <>
      <div className="space-y-3 px-1">
        <p className="text-muted">{t("welcome.greeting", { name: view.expertName })}</p>
        <h1 className="title sm:text-3xl">{view.title}</h1>
        <p className="whitespace-pre-line">
          <LinkedText
            text={view.description || t("welcome.purpose", { facilitator: facilitator.name })}
          />
        </p>
        {attachments.length > 0 && <Lazy code={attachmentsCode} props={{ attachments }} />}
      </div>
      {returned && (
        <section className="card space-y-2 border-warn">
          <h2 className="heading">
            {t("welcome.returnedTitle", { facilitator: facilitator.name })}
          </h2>
          <p className="whitespace-pre-line">
            {t("questionnaire.quoted", { text: returned.note })}
          </p>
          <ul>
            {queried.map((section) => (
              <SectionLink key={section.key} section={section} />
            ))}
          </ul>
          <p className="hint">{t("welcome.returnedText")}</p>
        </section>
      )}
      {sections.length === 0 ? (
        <Notice title={round ? t("welcome.noQuestions") : t("welcome.notOpen")}>
          <p>{t("welcome.keepLink", { facilitator: facilitator.name })}</p>
        </Notice>
      ) : (
        <>
          {controls.size > 0 && (
            <Notice title={t("welcome.controlsTitle", { count: controls.size })}>
              <p>
                {t("welcome.controlsText", { controls: listControls([...controls.values()], t) })}
              </p>
              <p>
                {sections.every(({ supposing }) => supposing)
                  ? t("welcome.presentAnswersStay")
                  : t("welcome.changedQuestionsFirst")}
              </p>
            </Notice>
          )}
          <ul className="card space-y-4">
            <Fact
              icon={Clock}
              title={t("welcome.time", { time: timeNeeded(minutesNeeded(sections), t) })}
            >
              {t("welcome.questions", { count: countRequired(sections) })}
            </Fact>
            <Fact icon={Eye} title={t("welcome.privacyTitle")}>
              {t("welcome.privacyText", { facilitator: facilitator.name })}
            </Fact>
            <Fact icon={Save} title={t("welcome.stopTitle")}>
              {t("welcome.stopText")}
            </Fact>
            {deadline && (
              <Fact
                icon={CalendarClock}
                title={t.rich("welcome.deadline", { time: () => <LocalTime at={deadline} /> })}
              >
                {t("welcome.deadlineText")}
              </Fact>
            )}
          </ul>
          {revising && (
            <Notice title={t("welcome.roundTitle", { round: round.number })}>
              <p>{t("welcome.roundText")}</p>
            </Notice>
          )}
          <div className="grid gap-2 sm:flex">
            <a
              href={screenLink(next?.key ?? "review")}
              className={buttonClass("primary", "sm:px-8")}
            >
              {started && !revising ? t("welcome.continue") : t("welcome.start")}
              <ArrowRight />
            </a>

            <a href={screenLink("excel")} className={buttonClass("quiet")}>
              {t("questionnaire.excel")}
            </a>
          </div>
        </>
      )}
      <p className="hint px-1">
        {t.rich("welcome.contact", {
          email: facilitator.email,
          link: (email) => (
            <a
              className="link"
              href={`mailto:${encodeURIComponent(facilitator.email).replace("%40", "@")}`}
            >
              {email}
            </a>
          ),
        })}
      </p>
    </>
  );
}
