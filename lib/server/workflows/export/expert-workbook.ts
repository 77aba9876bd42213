import { at } from "@/lib/engine/core/vector";
import type { Scale } from "@/lib/engine/fuzzy/scale";
import { writeAnswerCell } from "@/lib/engine/notation/answer-cell";
import { chancePointsInWords } from "@/lib/engine/notation/chance-words";
import { writeRatioCell } from "@/lib/engine/notation/ratio-cell";
import { answerInWords, termInWords } from "@/lib/engine/notation/words";
import { SAATY_STEPS } from "@/lib/engine/pairwise/coach";
import type { Answer } from "@/lib/engine/questions/answer";
import {
  type Question,
  questionsByKey,
  type RatingSection,
  type ScaledQuestion,
  type Section,
  scalesIn,
} from "@/lib/engine/questions/questionnaire";
import { columnName } from "@/lib/files/sheets/sheet";
import { headingCells, textCell, type WorkSheet, writeXlsx } from "@/lib/files/sheets/write-xlsx";
import { NOT_ASKED } from "@/lib/server/sheet-plans/ratings/read-ratings";
import {
  answerDigest,
  reasonDigest,
  writeWorkbookMark,
} from "@/lib/server/sheet-plans/workbook-mark";
import { CONTROL_WORDING } from "@/lib/shared/control-wording";
import type { ExpertView } from "@/lib/shared/expert-protocol";

export interface ExpertWorkbook {
  view: ExpertView;
  roundId: string;
  expert: string;
}

/** Excel holds no more in a cell. */
const MAX_CELL_LENGTH = 32_767;
const CUT_SHORT = "… Open your link for the rest.";

const WRAP = { wrap: true };
const QUIET = { textColor: "#52606b", wrap: true };
/** Formatted as text, or Excel would turn 6-8 and 1/3 into dates. */
const INPUT = {
  format: "@",
  backgroundColor: "#fffbe6",
  borderColor: "#c8ced3",
  borderStyle: "thin",
  wrap: true,
};
const NON_ANSWERS = [
  ["?", "I don't know."],
  ["n/a", "Outside my field."],
] as const;

const RATING_HELP = [
  "Fill in the yellow cells on the other sheets. The sheet Scales says what the words mean. A rating can be:",
  "• a word of the scale, from the cell's list\n• one number: 7.5\n• a range: 6-8\n• lowest plausible, most likely, highest plausible: (6.5; 8; 9.5)\n• lowest, most likely from, most likely to, highest: (5.5; 6.5; 9; 10)\n• ? if you do not know, or n/a if it is outside your field",
  "Decimal commas work too. An empty cell is no answer. Add @ 80% to a rating to say how sure you are.",
];
const CHANCE_HELP = [
  "Fill in the yellow cells on the other sheets. The sheet Scales says what the words mean. A probability can be:",
  "• a word, from the cell's list\n• one number: 0.002, 0.2%, 2e-3 or 1 in 500\n• a range: 1% to 2%\n• lowest plausible, most likely, highest plausible: (1%; 2%; 5%)\n• lowest, most likely from, most likely to, highest: (1%; 2%; 3%; 5%)\n• ? if you do not know, or n/a if it is outside your field",
  "An empty cell is no answer. Add @ 80% to an answer to say how sure you are.",
];

/** What a cell is made with. Where a control is supposed, that starts as the present answer. */
function answerIn({ entries, present }: ExpertView, key: string): Answer | undefined {
  return entries[key]?.answer ?? present?.[key]?.answer;
}

function markOf({ view, roundId, expert }: ExpertWorkbook): string[] {
  const { sections, entries } = view;
  const digests = [...questionsByKey(sections)].flatMap(([key, question]) => {
    const answer = answerIn(view, key);
    const rationale = entries[key]?.rationale;
    return [
      ...(answer ? [answerDigest(answer, question)] : []),
      ...(rationale ? [reasonDigest(rationale, key)] : []),
    ];
  });
  return writeWorkbookMark({ roundId, expert, original: new Set(digests) });
}

function instructions(workbook: ExpertWorkbook): WorkSheet {
  const { view } = workbook;
  const lines = [
    `For ${view.expertName}, round ${view.round?.number}. From ${view.facilitator.name} (${view.facilitator.email}).`,
    view.description,
    view.present ? CONTROL_WORDING.workbookHelp : "",
    ...(view.sections.some(({ kind }) => kind === "chance") ? CHANCE_HELP : RATING_HELP),
    `When you are done, save the file. Upload it through your private link, under “Answer in Excel”, or send it to ${view.facilitator.email}.`,
  ].filter(Boolean);
  const height = (line: string): number =>
    Math.min(
      400,
      6 +
        15 * line.split("\n").reduce((rows, part) => rows + Math.ceil((part.length + 1) / 100), 0),
    );
  const rows = [
    [textCell(view.title, { fontWeight: "bold", fontSize: 15, height: 28 })],
    ...lines.map((line) => [textCell(line, { ...WRAP, height: height(line) })]),
    [],
    [
      textCell(
        "Leave what follows as it is. It tells Credence whose workbook this is, and what you have changed.",
        QUIET,
      ),
    ],
    ...markOf(workbook).map((line) => [textCell(line, { ...QUIET, height: 13 })]),
  ];
  return { name: "Instructions", widths: [110], rows };
}

/**
 * Also the source of the cells' lists: `rangeOf` gives each scale's, and the comparisons' under "".
 */
function scalesSheet(
  scales: readonly Scale[],
  chances: readonly ScaledQuestion[],
): { sheet: WorkSheet; rangeOf: Map<string, string> } {
  const strength = (ratio: number): string =>
    ratio === 1
      ? "Equally important."
      : `The ${ratio > 1 ? "first" : "second"} is ${Math.round(Math.max(ratio, 1 / ratio))} times as important.`;
  const lists = [
    ...scales.map((scale) => ({
      id: scale.id,
      heading: [`${scale.name}, ${scale.min} to ${scale.max}`, scale.description ?? ""],
      choices: scale.terms.map((term) => [
        term.name,
        `${term.description ?? ""} ${termInWords(term)}.`.trim(),
      ]),
    })),
    ...[...new Map(chances.map((question) => [question.kind, question])).values()].map(
      (question) => ({
        id: question.kind,
        heading: [question.kind === "chance" ? "Probabilities" : "Severities", ""],
        choices: question.scale.terms.map(({ name, description = "", shape }) => [
          name,
          question.kind === "chance"
            ? `${description} ${chancePointsInWords(shape, question.period)}`.trim()
            : description,
        ]),
      }),
    ),
    {
      id: "",
      heading: [
        "Comparisons",
        "3 is moderately, 5 strongly, 7 very strongly and 9 extremely more important.",
      ],
      choices: SAATY_STEPS.toReversed().map((ratio) => [writeRatioCell(ratio), strength(ratio)]),
    },
  ];
  const sheet: WorkSheet = { name: "Scales", widths: [38, 95], rows: [] };
  const rangeOf = new Map<string, string>();
  for (const { id, heading, choices } of lists) {
    const first = sheet.rows.push(headingCells(heading)) + 1;
    const last = sheet.rows.push(
      ...[...choices, ...NON_ANSWERS].map((row) =>
        row.map((cell) => textCell(cell, { ...WRAP, format: "@" })),
      ),
    );
    rangeOf.set(id, `Scales!$A$${first}:$A$${last}`);
    sheet.rows.push([]);
  }
  return { sheet, rangeOf };
}

/**
 * All that the expert is told of an item. It shares one cell, since a column under one of the
 * team's own headings could be read as answers when the workbook comes back.
 */
function aboutItem(
  { reference, description, texts = [], trail }: RatingSection,
  attachments: ExpertView["attachments"],
): string {
  const files = attachments
    .filter(({ item }) => trail.some(({ id }) => id === item))
    .map(({ name, caption }) => caption || name);
  const lines = [
    reference && `Reference: ${reference}`,
    description,
    ...texts.map(({ heading, text }) => `${heading}: ${text}`),
    files.length > 0 && `Open your link to see: ${files.join("; ")}`,
  ];
  const about = lines.filter(Boolean).join("\n");
  if (about.length <= MAX_CELL_LENGTH) return about;
  return (
    about.slice(0, MAX_CELL_LENGTH - CUT_SHORT.length).replace(/\p{Surrogate}/u, "") + CUT_SHORT
  );
}

function ratingsSheet(
  { sections, entries, attachments }: ExpertView,
  scales: readonly Scale[],
  rangeOf: Map<string, string>,
): WorkSheet {
  const rows = sections
    .filter((section) => section.kind === "rate")
    .map((section) => {
      const { item, title, trail, questions } = section;
      const asked = scales.map(({ id }) => questions.find(({ scale }) => scale.id === id));
      return [
        ...[
          textCell(
            trail
              .slice(0, -1)
              .map(({ name }) => name)
              .join(" › "),
            QUIET,
          ),
          textCell(title, WRAP),
        ],
        ...asked.map((question) =>
          question
            ? textCell(writeAnswerCell(entries[question.key]?.answer, question), INPUT)
            : textCell(NOT_ASKED, QUIET),
        ),
        textCell(aboutItem(section, attachments), QUIET),
        ...asked.map((question) =>
          question ? textCell(entries[question.key]?.rationale ?? "", INPUT) : null,
        ),
        textCell(item, QUIET),
      ];
    });
  return {
    name: "Ratings",
    rows: [
      headingCells([
        "Within",
        "Item",
        ...scales.map(({ name }) => name),
        "Description",
        ...scales.map(({ name }) => `Reason for ${name}`),
        "Item id",
      ]),
      ...rows,
    ],
    widths: [22, 32, ...scales.map(() => 22), 44, ...scales.map(() => 28), 18],
    frozen: { rows: 1, columns: 2 },
    validations: scales.map(({ id, min, max }, position) => ({
      cells: `${columnName(position + 2)}2:${columnName(position + 2)}${rows.length + 1}`,
      choices: rangeOf.get(id) ?? "",
      prompt: `Pick a word, or type numbers from ${min} to ${max}: one, a range, or (lowest; most likely; highest).`,
    })),
  };
}

function wordingOf(section: Section, question: Question): string {
  if (question.kind === "seed")
    return [
      question.name,
      question.description,
      "Write low; best guess; high, so that you are 90% sure the truth lies between.",
    ]
      .filter(Boolean)
      .join(" – ");
  if (question.kind === "rate") {
    const { name, min, max, description = "" } = question.scale;
    return `${name}, ${min} to ${max}. ${description}`.trim();
  }
  if ("scale" in question)
    return `${question.kind === "severity" ? `${question.scale.name}. ` : ""}${question.scale.description}`;
  if (question.kind !== "compare" || section.kind !== "compare") return "";
  return `How many times as important is ${at(section.entries, question.row).name} as ${at(section.entries, question.column).name}?${question.optional ? " (Optional.)" : ""}`;
}

function headingOf(section: Section): string {
  const { title, supposing } = section;
  if (!supposing) return title;
  const [before, after] = CONTROL_WORDING.suppose;
  const lines = [title, `${before}“${supposing.name}”${after}`, supposing.description];
  return lines.filter(Boolean).join("\n");
}

/** The question, and where it supposes a control, the answer without it. */
function askedText({ present }: ExpertView, section: Section, question: Question): string {
  const start = present?.[question.key];
  if (!start) return wordingOf(section, question);
  const label = start.known ? CONTROL_WORDING.knownValue : CONTROL_WORDING.presentAnswer;
  const today = start.answer
    ? `${label} ${answerInWords(section, question, start.answer)}.`
    : CONTROL_WORDING.noPresentAnswer;
  return `${wordingOf(section, question)}\n${today}`;
}

/** A row for each question. */
function questionSheet(name: string, sections: readonly Section[], view: ExpertView): WorkSheet {
  const rows = sections.flatMap((section) =>
    section.questions.map((question) => [
      textCell(headingOf(section), QUIET),
      textCell(askedText(view, section, question), WRAP),
      textCell(writeAnswerCell(answerIn(view, question.key), question), INPUT),
      textCell(view.entries[question.key]?.rationale ?? "", INPUT),
      textCell(question.key, { textColor: QUIET.textColor }),
    ]),
  );
  return {
    name,
    rows: [
      headingCells(["Section", "What is asked", "Your answer", "Your reason", "Question key"]),
      ...rows,
    ],
    widths: [28, 70, 18, 36, 30],
    frozen: { rows: 1, columns: 0 },
  };
}

const PROMPTS: Record<ScaledQuestion["kind"], string> = {
  rate: "Pick a word, or type one number, a range, or (lowest; most likely; highest).",
  chance: "Pick a word, or type 0.2%, 1 in 500, a range, or (lowest; most likely; highest).",
  severity: "Pick a word.",
};

/** The list of words in each answer's cell of a `questionSheet`. */
function listsFor(
  sections: readonly Section[],
  rangeOf: Map<string, string>,
): WorkSheet["validations"] {
  const questions = sections.flatMap((section) =>
    "item" in section ? [...section.questions] : [],
  );
  return questions.map(({ kind, scale }, row) => ({
    cells: `C${row + 2}`,
    choices: rangeOf.get(kind === "rate" ? scale.id : kind) ?? "",
    prompt: PROMPTS[kind],
  }));
}

/** An expert's questionnaire as a workbook, with what they have answered so far. */
export function writeExpertWorkbook(workbook: ExpertWorkbook): Promise<Buffer> {
  const { view } = workbook;
  const scales = scalesIn(view.sections);
  const chances = view.sections.flatMap((section) =>
    section.kind === "chance" ? section.questions : [],
  );
  const { sheet, rangeOf } = scalesSheet(scales, chances);
  const ofKind = (kind: Section["kind"]): Section[] =>
    view.sections.filter((section) => section.kind === kind && !section.supposing);
  const comparisons = questionSheet("Comparisons", ofKind("compare"), view);
  const prompt =
    "3 if the first matters three times as much; 1/3 if the second does; 1 if they are equal.";
  comparisons.validations = [
    {
      cells: `C2:C${comparisons.rows.length}`,
      choices: rangeOf.get("") ?? "",
      prompt,
      warning:
        "This is not a step of the scale. Any number from 1/9 to 9 will do, but nothing else.",
    },
  ];
  const probabilities = questionSheet("Probabilities", ofKind("chance"), view);
  probabilities.validations = listsFor(ofKind("chance"), rangeOf);
  const supposed = view.sections.filter(({ supposing }) => supposing);
  const withControls = questionSheet(CONTROL_WORDING.workbookSheet, supposed, view);
  withControls.validations = listsFor(supposed, rangeOf);
  const answerable = [
    probabilities,
    comparisons,
    ratingsSheet({ ...view, sections: ofKind("rate") }, scales, rangeOf),
    withControls,
    questionSheet("Calibration", ofKind("seed"), view),
  ];
  return writeXlsx([
    instructions(workbook),
    ...answerable.filter(({ rows }) => rows.length > 1),
    sheet,
  ]);
}
