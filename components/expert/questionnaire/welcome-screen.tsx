import { ArrowRight, CalendarClock, Clock, Eye, Save } from "lucide-react";
import type { ReactNode } from "react";
import { useOutbox } from "@/components/expert/state/outbox-context";
import { screenLink } from "@/components/expert/state/use-screen";
import { buttonClass } from "@/components/ui/button";
import { LinkedText } from "@/components/ui/linked-text";
import { LocalTime } from "@/components/ui/local-time";
import { Notice } from "@/components/ui/notice";
import { LazyCode } from "@/lib/client/lazy-code";
import { countRequired, minutesNeeded } from "@/lib/engine/questions/progress";
import { CONTROL_WORDING } from "@/lib/shared/control-wording";
import { count, duration } from "@/lib/shared/text";
import { Lazy } from "./lazy";
import { SectionLink } from "./sections-screen";

// Most studies have no attachments, and the first page has a budget.
const attachmentsCode = new LazyCode(
  async () => (await import("@/components/ui/attachment-links")).AttachmentLinks,
);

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
  const { view, store, returned } = useOutbox();
  const { sections, round, facilitator } = view;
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
        <p className="text-muted">Welcome, {view.expertName}</p>
        <h1 className="title sm:text-3xl">{view.title}</h1>
        <p className="whitespace-pre-line">
          <LinkedText
            text={
              view.description ||
              `${facilitator.name} asks for your judgement of the risks in this system.`
            }
          />
        </p>
        {attachments.length > 0 && <Lazy code={attachmentsCode} props={{ attachments }} />}
      </div>
      {returned && (
        <section className="card space-y-2 border-warn">
          <h2 className="heading">{facilitator.name} asks you to look again</h2>
          <p className="whitespace-pre-line">“{returned.note}”</p>
          <ul>
            {queried.map((section) => (
              <SectionLink key={section.key} section={section} />
            ))}
          </ul>
          <p className="hint">Change your answers or keep them, then submit again.</p>
        </section>
      )}
      {sections.length === 0 ? (
        <Notice
          title={
            round
              ? "There are no questions for you in this round"
              : "The questionnaire is not open yet"
          }
        >
          <p>Keep this link: it will work as soon as {facilitator.name} has questions for you.</p>
        </Notice>
      ) : (
        <>
          {controls.size > 0 && (
            <Notice title={CONTROL_WORDING.welcomeTitle(controls.size)}>
              <p>{CONTROL_WORDING.welcome([...controls.values()])}</p>
              <p>
                {sections.every(({ supposing }) => supposing)
                  ? CONTROL_WORDING.presentAnswersStay
                  : CONTROL_WORDING.changedQuestionsFirst}
              </p>
            </Notice>
          )}
          <ul className="card space-y-4">
            <Fact icon={Clock} title={`About ${duration(minutesNeeded(sections))}`}>
              {count(countRequired(sections), "question")}. Give your own judgement; “I don't know”
              is a useful answer too.
            </Fact>
            <Fact icon={Eye} title="Who sees your answers">
              {facilitator.name}, who runs this study, sees them with your name and may include them
              in its reports. The other experts never see your name here, and see your answers only
              if they are shared anonymously in a later round.
            </Fact>
            <Fact icon={Save} title="Stop whenever you like">
              Answers are saved as you go. This link brings you back, on any device.
            </Fact>
            {round?.deadline && (
              <Fact
                icon={CalendarClock}
                title={
                  <>
                    Please answer by <LocalTime at={round.deadline} />
                  </>
                }
              >
                You can change your answers until the round closes.
              </Fact>
            )}
          </ul>
          {revising && (
            <Notice title={`This is round ${round.number}`}>
              <p>
                Where a question is unchanged, your earlier answer is filled in. Keep it or revise
                it, then submit again.
              </p>
            </Notice>
          )}
          <div className="grid gap-2 sm:flex">
            <a
              href={screenLink(next?.key ?? "review")}
              className={buttonClass("primary", "sm:px-8")}
            >
              {started && !revising ? "Continue" : "Start"}
              <ArrowRight />
            </a>
            <a href={screenLink("practice")} className={buttonClass()}>
              Try a one-minute practice first
            </a>
            <a href={screenLink("excel")} className={buttonClass("quiet")}>
              Answer in Excel
            </a>
          </div>
        </>
      )}
      <p className="hint px-1">
        Questions? Write to{" "}
        <a
          className="link"
          href={`mailto:${encodeURIComponent(facilitator.email).replace("%40", "@")}`}
        >
          {facilitator.email}
        </a>
        .
      </p>
    </>
  );
}
