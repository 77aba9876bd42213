import type * as z from "zod/mini";
import { checkAgreed } from "@/lib/engine/agreed/check";
import { checkModel } from "@/lib/engine/methods/methods";
import { checkWeighting } from "@/lib/engine/panel/weighting";
import { checkAnswer } from "@/lib/engine/questions/check-answer";
import { type Question, questionsByKey } from "@/lib/engine/questions/questionnaire";
import { RESULT_FORMAT, RESULT_VERSION, verifyResult } from "@/lib/engine/study/verify";
import { parse } from "@/lib/engine/validation/parse";
import { type Path, type Problem, repeatedIds, within } from "@/lib/engine/validation/problem";
import { checkDraftControls } from "@/lib/methods/shared/register/check";
import { sha256 } from "@/lib/server/platform/sha256";
import { allSections } from "@/lib/server/rounds/sections";
import { attachmentChecker } from "./attachments";
import {
  type ArchiveHead,
  type ArchiveResponse,
  type ArchiveResult,
  type ArchiveRound,
  type ArchiveStream,
  type ArchiveWorkshop,
  attachmentSchema,
  eventSchema,
  headSchema,
  type RoundStream,
  responseSchema,
  resultSchema,
  revisionSchema,
  roundSchema,
  type UncheckedArchive,
} from "./format";
import { checkLogo, resultKey, revisionChecker } from "./revisions";

const MAX_PROBLEMS = 1_000;

function checkHead(head: ArchiveHead): Problem[] {
  const { model, experts, weighting, decisions, acceptances = [] } = head;
  return [
    ...within(["model"], checkDraftControls(model)),
    ...within(["report"], checkLogo(head.report?.logo)),
    ...within(["experts"], repeatedIds(experts)),
    ...within(["weighting"], checkWeighting(weighting)),
    ...within(["decisions"], repeatedIds(decisions.map(({ item }) => ({ id: item })))),
    ...within(["acceptances"], repeatedIds(acceptances.map(({ item }) => ({ id: item })))),
  ];
}

function checkExpert(expert: string, panel: ReadonlySet<string>): Problem[] {
  return panel.has(expert)
    ? []
    : [{ path: ["expert"], message: `Nobody on the panel has the id "${expert}".` }];
}

function checkWorkshop(
  { participants, ballots }: ArchiveWorkshop,
  questions: ReadonlyMap<string, Question>,
  panel: ReadonlySet<string>,
): Problem[] {
  const checkPeople = (rows: readonly { expert: string; late?: boolean }[]): Problem[] => [
    ...rows.flatMap(({ expert }, position) => within([position], checkExpert(expert, panel))),
    ...repeatedIds(rows.map(({ expert, late }) => ({ id: late ? `${expert} late` : expert }))),
  ];
  const faults = ballots.flatMap(({ votes }, position) => {
    const answers = votes.flatMap(({ entries }, index) =>
      Object.entries(entries).flatMap(([key, { answer }]) => {
        const question = questions.get(key);
        const messages = question && answer ? checkAnswer(question, answer) : [];
        return messages.map((message) => ({ path: [index, "entries", key], message }));
      }),
    );
    return within(["ballots", position, "votes"], [...checkPeople(votes), ...answers]);
  });
  return [...within(["participants"], checkPeople(participants)), ...faults];
}

function checkWorkshops(round: ArchiveRound, panel: ReadonlySet<string>): Problem[] {
  // A model with faults has no questions to check against.
  if (!round.workshops || checkModel(round.model).length > 0) return [];
  const questions = questionsByKey(allSections(round));
  return round.workshops.flatMap((workshop, position) =>
    within(["workshops", position], checkWorkshop(workshop, questions, panel)),
  );
}

function checkAgreedIn(round: ArchiveRound): Problem[] {
  if (!round.agreed || checkModel(round.model).length > 0) return [];
  const questions = questionsByKey(allSections(round));
  return checkAgreed(round.agreed, questions, () => "The round asks nothing under this key.");
}

function checkRound(round: ArchiveRound, panel: ReadonlySet<string>): Problem[] {
  const { model, seeds, releasedReasons } = round;
  const releases = releasedReasons.map(({ expert, question }) => ({ id: `${expert} ${question}` }));
  return [
    ...within(["model"], checkModel(model)),
    ...checkWeighting({ method: "typed", seeds }),
    ...releasedReasons.flatMap(({ expert }, position) =>
      within(["releasedReasons", position], checkExpert(expert, panel)),
    ),
    ...within(["releasedReasons"], repeatedIds(releases)),
    ...checkWorkshops(round, panel),
    ...within(["agreed"], checkAgreedIn(round)),
  ];
}

function checkEntries(
  { answers }: ArchiveResponse,
  questions: ReadonlyMap<string, Question>,
): Problem[] {
  const faults = answers.flatMap(({ question: key, answer }, position) => {
    if (!answer) return [];
    const question = questions.get(key);
    const messages = question
      ? checkAnswer(question, answer)
      : ["The round asks nothing under this key."];
    return messages.map((message) => ({ path: [position], about: key, message }));
  });
  return within(
    ["answers"],
    [...repeatedIds(answers.map(({ question }) => ({ id: question }))), ...faults],
  );
}

function responseChecker(
  round: ArchiveRound,
  panel: ReadonlySet<string>,
): (response: ArchiveResponse) => Problem[] {
  const questions = questionsByKey(allSections(round));
  const responded = new Set<string>();
  return (response) => {
    const { expert } = response;
    if (responded.has(expert))
      return [{ path: ["expert"], message: `"${expert}" has two responses in this round.` }];
    responded.add(expert);
    return [...checkExpert(expert, panel), ...checkEntries(response, questions)];
  };
}

/** A result is let in only if it still follows from its study file. */
function checkResult(result: ArchiveResult): Problem[] {
  return verifyResult({ ...result, format: RESULT_FORMAT, version: RESULT_VERSION }, sha256);
}

/** Checks an archive as it is read, and passes on only the pieces that have no fault. */
export class ArchiveChecker {
  /** Complete once the stream has been read to its end. */
  readonly problems: Problem[] = [];
  /** Of the results that have passed, which revisions refer to. */
  private readonly resultKeys = new Set<string>();

  /** Undefined where the head has a fault, since the rest cannot be judged without it. */
  check(archive: UncheckedArchive): ArchiveStream | undefined {
    const head = this.checkPiece([], archive.head, headSchema, checkHead);
    if (!head) return undefined;
    const panel = new Set(head.experts.map(({ id }) => id));
    return {
      head,
      rounds: this.checkRounds(archive, panel),
      attachments: this.checkList(
        ["attachments"],
        archive.attachments,
        attachmentSchema,
        attachmentChecker(),
      ),
      revisions: this.checkList(
        ["revisions"],
        archive.revisions,
        revisionSchema,
        revisionChecker(this.resultKeys),
      ),
      history: this.checkList(["history"], archive.history, eventSchema, () => []),
    };
  }

  private report(path: Path, problems: Problem[]): void {
    this.problems.push(...within(path, problems.slice(0, MAX_PROBLEMS - this.problems.length)));
  }

  private checkPiece<Schema extends z.ZodMiniType>(
    path: Path,
    input: unknown,
    schema: Schema,
    findProblems: (piece: z.output<Schema>) => Problem[],
  ): z.output<Schema> | undefined {
    const parsed = parse(schema, input);
    const problems = parsed.ok ? findProblems(parsed.value) : parsed.problems;
    this.report(path, problems);
    return parsed.ok && problems.length === 0 ? parsed.value : undefined;
  }

  private async *checkList<Schema extends z.ZodMiniType>(
    path: Path,
    list: AsyncIterable<unknown> | Iterable<unknown> | undefined,
    schema: Schema,
    findProblems: (piece: z.output<Schema>) => Problem[],
  ): AsyncGenerator<z.output<Schema>> {
    if (!list) this.report(path, [{ path: [], message: "Must be a list." }]);
    let position = 0;
    for await (const input of list ?? []) {
      const piece = this.checkPiece([...path, position++], input, schema, findProblems);
      if (piece) yield piece;
    }
  }

  private async *checkRounds(
    { rounds }: UncheckedArchive,
    panel: ReadonlySet<string>,
  ): AsyncGenerator<RoundStream> {
    if (!rounds) this.report(["rounds"], [{ path: [], message: "Must be a list." }]);
    let position = 0;
    let openRound: Path | undefined;
    for await (const input of rounds ?? []) {
      const path = ["rounds", position++];
      if (openRound) {
        this.report(openRound, [
          { path: ["closedAt"], message: "Only the last round can be open." },
        ]);
        continue;
      }
      const round = this.checkPiece(path, input.round, roundSchema, (piece) =>
        checkRound(piece, panel),
      );
      if (!round) continue;
      if (!round.closedAt) openRound = path;
      yield {
        round,
        responses: this.checkList(
          [...path, "responses"],
          input.responses,
          responseSchema,
          responseChecker(round, panel),
        ),
        results: this.checkList([...path, "results"], input.results, resultSchema, (result) => {
          const problems = checkResult(result);
          if (problems.length === 0) this.resultKeys.add(resultKey(result));
          return problems;
        }),
      };
    }
  }
}
