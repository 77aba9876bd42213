import { questionLabel, sectionTitle } from "@/lib/engine/localised/labels";
import type { Answer } from "@/lib/engine/questions/answer";
import { type Entry, type SectionProgress, sectionProgress } from "@/lib/engine/questions/progress";
import type { Question, Section } from "@/lib/engine/questions/questionnaire";
import { isSameAnswer } from "@/lib/engine/questions/same-answer";
import {
  type ChangeResult,
  type ExpertView,
  MAX_REPLACED_REVISIONS,
  type SavedEntry,
} from "@/lib/shared/expert-protocol";
import type { Translator } from "@/lib/shared/i18n/translator";
import type { BrowserStorage, Draft, LocalWork, Unsent } from "./storage";

export type AnswerWording = (
  section: Section,
  question: Question,
  answer: Answer,
  t: Translator,
) => string;

function newRevision(): string {
  // Not randomUUID, which browsers withhold from pages served over plain HTTP.
  return Array.from(crypto.getRandomValues(new Uint8Array(10)), (byte) =>
    byte.toString(16).padStart(2, "0"),
  ).join("");
}

/**
 * What the expert has entered: confirmed by the server, waiting to be, or unfinished. It does no
 * networking.
 */
export class AnswerStore {
  private saved: Map<string, SavedEntry>;
  /** Oldest first. A question has several only where separate tabs left one each. */
  private readonly unsentByQuestion = new Map<string, Unsent[]>();
  private readonly drafts = new Map<string, Draft>();
  private readonly outsideChanges = new Map<string, number>();
  private readonly progressBySection = new Map<Section, SectionProgress>();
  private readonly places = new Map<string, { section: Section; question?: Question }>();
  /** Revisions taken over from storage. Another tab may still be looking after them. */
  private readonly adopted = new Set<string>();
  private readonly round: string;
  /** Work left from an earlier round, which can only be downloaded. */
  stranded: LocalWork = { unsent: [], drafts: [] };
  /** The key of the section that a workshop is voting on. */
  votingOn?: string;

  constructor(
    private view: ExpertView,
    private readonly storage: BrowserStorage | null,
    private readonly inWords: AnswerWording,
    private t: Translator,
  ) {
    this.round = view.round?.id ?? "";
    this.saved = new Map(Object.entries(view.entries));
    this.reword(view, t);
  }

  /** Takes the same questions in another language. */
  reword(view: ExpertView, t: Translator): void {
    this.view = view;
    this.t = t;
    this.progressBySection.clear();
    for (const section of view.sections) {
      this.places.set(section.key, { section });
      for (const question of section.questions)
        this.places.set(question.key, { section, question });
    }
  }

  /** So that a number typed in one language is never read again by the rules of another. */
  refillForms(): void {
    for (const key of this.places.keys())
      if (this.entry(key)?.answer && !this.drafts.has(key)) this.changedFromOutside(key);
  }

  entry = (key: string): Entry | undefined =>
    this.unsentByQuestion.get(key)?.at(-1) ?? this.saved.get(key);

  /**
   * For a question that supposes a control, the answer without it. Where this round asks that too,
   * it is what the expert has just entered.
   */
  present(key: string): Answer | undefined {
    const present = this.view.present?.[key];
    if (!present || !this.places.has(present.question)) return present?.answer;
    return this.entry(present.question)?.answer ?? undefined;
  }

  /** The answer entered, or until then the present one. */
  shown(key: string): Answer | null {
    return this.entry(key)?.answer ?? this.present(key) ?? null;
  }

  differsFromPresent(key: string): boolean {
    const answer = this.entry(key)?.answer;
    return Boolean(answer && !isSameAnswer(answer, this.present(key) ?? { form: "abstain" }));
  }

  sectionOf = (key: string): Section | undefined => this.places.get(key)?.section;

  draft = (key: string): Draft | undefined => this.drafts.get(key);

  /**
   * Rises when something other than the question's own form changes it, so that the form starts
   * afresh.
   */
  generation = (key: string): number => this.outsideChanges.get(key) ?? 0;

  unsent = (): Unsent[] => [...this.unsentByQuestion.values()].flat();

  savedEntries = (): Record<string, SavedEntry> => Object.fromEntries(this.saved);

  localWork = (): LocalWork => ({ unsent: this.unsent(), drafts: [...this.drafts.values()] });

  /** A section with unfinished typing is not done, even if an earlier answer is saved. */
  progress(section: Section): SectionProgress {
    let progress = this.progressBySection.get(section);
    if (!progress) {
      progress = sectionProgress(section, this.entry, this.view.settings);
      if (section.questions.some(({ key }) => this.drafts.has(key))) progress.state = "started";
      this.progressBySection.set(section, progress);
    }
    return progress;
  }

  describe(key: string, answer: Entry["answer"]): string {
    const { section, question } = this.places.get(key) ?? {};
    if (!section || !question) return "";
    return answer ? this.inWords(section, question, answer, this.t) : this.t("saving.noAnswer");
  }

  /** Takes over what earlier visits and other tabs have left in this browser. */
  restore(): void {
    const { unsent = [], drafts = [] } = this.storage?.load() ?? {};
    for (const change of this.unsent()) if (this.settledElsewhere(change)) this.forget(change);
    const known = new Set(this.unsent().map(({ revision }) => revision));
    const isCurrent = ({ round }: { round: string }): boolean => round === this.round;
    this.stranded = {
      unsent: unsent.filter((change) => !isCurrent(change)),
      drafts: drafts.filter((draft) => !isCurrent(draft)),
    };
    for (const change of unsent.filter((left) => isCurrent(left) && !known.has(left.revision))) {
      // Its trouble may have passed, so the server is asked again.
      this.adopted.add(change.revision);
      this.add({ ...change, trouble: undefined });
      this.changedFromOutside(change.question);
    }
    const stored = new Map(drafts.filter(isCurrent).map((draft) => [draft.question, draft]));
    for (const key of this.storage?.working
      ? new Set([...this.drafts.keys(), ...stored.keys()])
      : []) {
      const draft = stored.get(key);
      if (JSON.stringify(draft) === JSON.stringify(this.drafts.get(key))) continue;
      if (draft) this.drafts.set(key, draft);
      else this.drafts.delete(key);
      this.changedFromOutside(key);
    }
    this.adoptSaved(this.savedEntries());
  }

  discardStranded(): void {
    for (const change of this.stranded.unsent) this.storage?.dropUnsent(change);
    for (const draft of this.stranded.drafts) this.storage?.dropDraft(draft);
    this.stranded = { unsent: [], drafts: [] };
  }

  write(key: string, { answer, rationale }: Entry): void {
    const previous = this.unsentByQuestion.get(key)?.at(-1);
    const replaces = previous
      ? [...previous.replaces]
      : [this.saved.get(key)?.revision].filter((revision) => revision !== undefined);
    if (previous && (this.storage?.mayHaveBeenSent(previous) ?? previous.attempted))
      replaces.push(previous.revision);
    // The first is the one that the server most likely has; losing a middle one can only raise a
    // needless question.
    if (replaces.length > MAX_REPLACED_REVISIONS) replaces.splice(1, 1);
    this.add({
      question: key,
      answer,
      rationale,
      replaces,
      revision: newRevision(),
      round: this.round,
      label: this.label(key),
      words: this.describe(key, answer),
      madeAt: Date.now(),
      attempted: false,
      isVote: this.votingOn !== undefined && this.votingOn === this.sectionOf(key)?.key,
      trouble: previous?.trouble?.kind === "conflict" ? previous.trouble : undefined,
    });
    if (previous) this.remove(previous);
  }

  setDraft(key: string, typed: Pick<Draft, "words" | "fields"> | null): void {
    const previous = this.drafts.get(key);
    if (typed) {
      const draft = { ...typed, round: this.round, question: key, label: this.label(key) };
      this.drafts.set(key, draft);
      this.storage?.saveDraft(draft);
    } else if (previous) {
      this.drafts.delete(key);
      this.storage?.dropDraft(previous);
    }
    this.touch(key);
  }

  markAttempted(change: Unsent): void {
    if (change.attempted) return;
    change.attempted = true;
    this.storage?.saveUnsent(change);
  }

  settle(sent: Unsent, result: ChangeResult): void {
    const { question, answer, rationale } = sent;
    // The expert may have changed it again while it was on its way.
    const successor = this.unsentByQuestion
      .get(question)
      ?.find(({ replaces }) => replaces.includes(sent.revision));
    if (result.status === "saved") {
      this.saved.set(question, { answer, rationale, revision: result.revision });
      if (successor) successor.replaces = [result.revision];
      if (successor) this.storage?.saveUnsent(successor);
      const wasShown = this.entry(question) === sent;
      this.remove(sent);
      if (wasShown && this.unsentByQuestion.has(question)) this.changedFromOutside(question);
    } else if (result.status === "conflict") {
      this.saved.set(question, result.current);
      if (!successor && this.settledElsewhere(sent)) this.forget(sent);
      else {
        // Both may be waiting here, if they came from another tab. One left unmarked would be
        // sent again without end.
        sent.trouble = { kind: "conflict", current: result.current };
        if (successor) successor.trouble = sent.trouble;
      }
    } else {
      sent.trouble = { kind: "invalid", message: result.message };
    }
  }

  /** Settles a conflict in this browser's favour, now that the expert has seen the other answer. */
  insist(change: Unsent): void {
    if (change.trouble?.kind !== "conflict") return;
    change.replaces = [change.trouble.current.revision];
    change.trouble = undefined;
    this.storage?.saveUnsent(change);
  }

  withdraw(change: Unsent): void {
    this.setDraft(change.question, null);
    this.forget(change);
  }

  /** Takes the server's entries as the truth, and drops changes that turn out to have arrived. */
  adoptSaved(entries: Record<string, SavedEntry>): void {
    for (const [key, entry] of Object.entries(entries)) {
      if (entry.revision !== this.saved.get(key)?.revision) {
        this.saved.set(key, entry);
        if (!this.unsentByQuestion.has(key)) this.changedFromOutside(key);
      }
      const arrived = this.unsentByQuestion
        .get(key)
        ?.find(({ revision }) => revision === entry.revision);
      if (arrived) this.remove(arrived);
    }
  }

  changedFromOutside(key: string): void {
    this.outsideChanges.set(key, this.generation(key) + 1);
    this.touch(key);
  }

  /** The tab that made it has since had it confirmed, or has replaced it. */
  private settledElsewhere(change: Unsent): boolean {
    return (
      this.adopted.has(change.revision) &&
      this.storage?.working === true &&
      !this.storage.holds(change)
    );
  }

  private forget(change: Unsent): void {
    this.remove(change);
    this.changedFromOutside(change.question);
  }

  private label(key: string): string {
    const { section, question } = this.places.get(key) ?? {};
    return section
      ? `${sectionTitle(section, this.t)}${question ? `: ${questionLabel(section, question, this.t)}` : ""}`
      : key;
  }

  private add(change: Unsent): void {
    this.unsentByQuestion.set(change.question, [
      ...(this.unsentByQuestion.get(change.question) ?? []),
      change,
    ]);
    this.storage?.saveUnsent(change);
    this.touch(change.question);
  }

  private remove(change: Unsent): void {
    const rest =
      this.unsentByQuestion.get(change.question)?.filter((other) => other !== change) ?? [];
    if (rest.length > 0) this.unsentByQuestion.set(change.question, rest);
    else this.unsentByQuestion.delete(change.question);
    this.storage?.dropUnsent(change);
    this.touch(change.question);
  }

  private touch(key: string): void {
    const section = this.places.get(key)?.section;
    if (section) this.progressBySection.delete(section);
  }
}
