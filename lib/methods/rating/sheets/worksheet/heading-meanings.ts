// What a heading says that its column holds, before any cell below it is looked at.

import type { Column } from "@/lib/engine/items/columns";
import type { Named } from "@/lib/engine/validation/fields";
import { fold } from "@/lib/files/sheets/sheet";
import { parameterNamed } from "@/lib/methods/shared/sheets/headings";
import type { Meaning } from "@/lib/shared/importing/worksheet";

/** The names that a study gives to its own scores and texts. */
export interface Vocabulary {
  parameters: readonly Named[];
  columns?: readonly Column[];
}

type ScoreKind = "S" | "O" | "D";

const MAX_HEADING_LENGTH = 200;

const SCORE_WORDS: [ScoreKind, RegExp][] = [
  [
    "S",
    /^(s|i|c|sev|severity|impacts?|cons|conseq|consequences?|gravite|severidad|gravedad|bedeutung)$/,
  ],
  ["O", /^(o|occ?|occur|occ?urr?[ae]nce|ocurrencia|auftreten)$/],
  ["O", /^(l|p|f|likelihood|likelyhood|prob|probability|freq|frequency)$/],
  ["D", /^(d|det|detect|detection|detect[ai]bility|deteccion|entdeckung)$/],
];

/** Words that a score's heading may have besides the score's name. */
const FILLER =
  /^(\d+|to|of|the|rating|score|rank|ranking|level|value|index|number|num|no|factor|scale|rate|risk|failure|mode|effects?|cause|potential|initial|inherent|current|original|gross|raw|max|pre|before)$/;

/** Marks a score as the one that remains after an action. */
export const AFTER_ACTION =
  /\b(residual|revised|new|post|after|target|mitigated|final|resulting|results?|net|optimi[sz]ation|re ?(scored?|rated?|assess\w*))\b/;

const PRODUCT =
  /^((initial|inherent|current|original|gross|raw|total|overall|pre mitigation) )?(r ?p ?n|rpz|npr|risk priority (number|no)|(risk )?score|risk (value|number)|criticality|[slpo]( x)? [soic](( x)? d)?)( \d)?$/;

/** A verdict on the scores, which would sway an expert who read it. */
const VERDICT =
  /^((initial|inherent|current|overall|action) )?(risk )?(ap|priority|rating|level|rank|ranking|index|class|grade|band)$/;

/** Headings of the column that names each row, the surest first. */
const NAMES = [
  /^(?!.*\b(effects?|causes?|id|no|ratio|rate)\b).*\b(failure ?modes?|modes? of failure|fehlerart|modo de fall[ao]|mode de defaillance)\b/,
  /^((risk|hazard) (title|name)|title description)$/,
  /^((potential|identified) )?(risks?|hazards?|failures?|(risk|hazardous) (event|scenario|situation)|scenario|title|deviation|what could go wrong)( identified)?$/,
  /^((risk|hazard|failure) (description|statement)|description of (the )?(risk|hazard|failure))$/,
];

/** Groups that may as well be a mere label on each row. */
export const LOOSE_LEVEL = /^((risk|hazard) )?(category|asset( name)?|department|location|phase)$/;

/** The first that fits decides, so "Action owner" is an owner and "Cause ID" is no cause. */
const RULES: [Meaning, RegExp][] = [
  ["expert", /^(expert|assessor|respondent|judge|rater|panell?ist|participant)( name| id)?$/],
  [
    "reference",
    /^((risk|hazard|item|fmea|fm|failure|failure mode|line|row|s|sr|sl) )?(id|ref|reference|no|nr|number|code|tag|#|wbs)( no| number)?$/,
  ],
  ["text", /\b(id|ref|reference|no|number)$/],
  ["owner", /\b(owner|responsib\w+|resp|assigned|assignee|accountable|who|by whom|action by)\b/],
  [
    "yearlyCost",
    /^(annual|yearly|running|recurring|operating) costs?$|^costs? (a|per) year$|^opex$/,
  ],
  [
    "cost",
    /^((est|estimated|capital|one off|total) )?((action|mitigation|treatment|control|implementation|response) )?(costs?|budget|capex)( (of|to) (the )?(action|mitigat|treat|control|implement)\w*)?( estimate)?( (usd|eur|gbp))?$/,
  ],
  ["evidence", /^(evidence|verification)( of (completion|closure))?$/],
  ["status", /\b(status|progress)\b|^(state|done)$/],
  [
    "due",
    /\b(due|deadline|by when|(target|completion)( \w+)? date|(action|implementation|planned) date)\b|^(when|timescale|target completion)$/,
  ],
  ["controls", /\b(current|existing|present)\b.*\b(controls?|mitigations?|measures?)\b/],
  [
    "action",
    /\b(actions?|recommend\w*|mitigations?|treatment|response|countermeasures?|remediation|contingency)\b/,
  ],
  ["action", /\b(additional|further|proposed|planned|new) (controls?|measures?|safeguards?)\b/],
  [
    "controls",
    /\b(controls?|safeguards?|barriers?|prevention|provisions?|detection (method|means|mode)s?|(method|means) of detection)\b/,
  ],
  ["cause", /\b(causes?|mechanisms?|ursache|causas?)\b|^vulnerability$/],
  [
    "effect",
    /\b(effects?|consequences?|harm|folge|efectos?|effets?)\b|^(potential impact|impact description)$/,
  ],
  [
    "level",
    /^(item|item name|name|(sub ?)?system|unit|equipment|(sub ?)?assembly|component|part|element|module|area|node|activity|task|group|process|operation|step|process step|within|parent|part of|(level|tier) ?\d+)( name)?( (and )?(function|component|item|step|input))?$/,
  ],
  ["level", LOOSE_LEVEL],
  ["function", /\b(functions?|requirements?|purpose|funktion)\b/],
  ["description", /^(description|details)$/],
  ["reason", /^(reasons?|rationale|justification|comments?)$/],
];

/** In lower case, without accents or punctuation, and with "RiskID" or "S2" as two words. */
export function wordsOf(heading: string): string {
  return heading
    .slice(0, MAX_HEADING_LENGTH)
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2")
    .replace(/(\p{L})(\d)/gu, "$1 $2")
    .toLowerCase()
    .replace(/[^\p{L}\d#]+/gu, " ")
    .trim();
}

/** The same, without a step's number, whatever is in brackets, or a question that explains it. */
export function bareWords(heading: string): string {
  const bare = heading
    .slice(0, MAX_HEADING_LENGTH)
    .normalize("NFKC")
    .replace(/[([][^)\]]*[)\]]/g, " ")
    .replace(/\n.*\?\s*$/s, "")
    .replace(/^\d+[.)]\s/, "");
  return wordsOf(bare) || wordsOf(heading);
}

export function scoreKindOf(words: string): ScoreKind | undefined {
  const plain = words
    .replace(/^(likelihood|probability) of (?=detection|occurrence)/, "")
    .replace(/\b(pre|before) (mitigation|treatment|controls?)\b/, "before");
  const kinds = plain
    .split(" ")
    .filter((word) => !FILLER.test(word))
    .map((word) => SCORE_WORDS.find(([, pattern]) => pattern.test(word))?.[0]);
  return new Set(kinds).size === 1 ? kinds[0] : undefined;
}

function parameterOfKind(kind: ScoreKind, parameters: readonly Named[]): Named | undefined {
  const kindOf = ({ name }: Named): ScoreKind | undefined =>
    scoreKindOf(bareWords(name).replace(/ or .*/, ""));
  const [found, rival] = parameters.filter((parameter) => kindOf(parameter) === kind);
  return rival ? undefined : found;
}

function withoutAfterAction(heading: string): string {
  return bareWords(heading)
    .replace(AFTER_ACTION, "")
    .replace(/\b(actions?|mitigation|treatment|controls?)\b/, "")
    .replace(/\s+/g, " ")
    .trim();
}

function isResidual(heading: string): boolean {
  if (!AFTER_ACTION.test(wordsOf(heading))) return false;
  const rest = withoutAfterAction(heading);
  if (rest === "") return /^residual$/i.test(heading);
  return rest === "risk" || PRODUCT.test(rest) || VERDICT.test(rest) || !!scoreKindOf(rest);
}

/** How surely a heading names the rows: 0 is surest, and -1 not at all. */
export function nameRank(heading: string): number {
  const words = bareWords(heading);
  return NAMES.findIndex((pattern) => pattern.test(words));
}

function meaningOfColumn({ role, hidden }: Column): Meaning {
  return role ?? (hidden ? "hidden" : "text");
}

/** Undefined for a heading that says nothing known. */
export function meaningOf(heading: string, vocabulary: Vocabulary): Meaning | undefined {
  if (heading === "" || heading.length > MAX_HEADING_LENGTH) return undefined;
  const { parameters, columns = [] } = vocabulary;
  const words = bareWords(heading);
  const own = columns.find(({ name }) => fold(name) === fold(heading));
  if (own) return meaningOfColumn(own);
  if (isResidual(heading)) return "residual";

  const isAfter = AFTER_ACTION.test(words) && !parameterNamed(heading, parameters);
  if (isAfter && parameterNamed(withoutAfterAction(heading), parameters)) return "residual";

  const kind = scoreKindOf(words);
  const parameter =
    parameterNamed(heading, parameters) ?? (kind && parameterOfKind(kind, parameters));
  if (parameter) return `score:${parameter.id}`;
  if (PRODUCT.test(words)) return "product";
  if (kind || VERDICT.test(words)) return "hidden";
  if (nameRank(heading) >= 0) return "name";
  return RULES.find(([, pattern]) => pattern.test(words))?.[0];
}

/** Which score, or the product, a heading such as "Residual impact" stands for. */
export function meaningAfterAction(
  heading: string,
  parameters: readonly Named[],
): Meaning | undefined {
  const rest = withoutAfterAction(heading);
  // Against the usual letters first: a register's "S" or "L" need not be its parameters' ids.
  const kind = scoreKindOf(rest);
  const parameter = (kind && parameterOfKind(kind, parameters)) ?? parameterNamed(rest, parameters);
  if (parameter) return `score:${parameter.id}`;
  return rest === "risk" || PRODUCT.test(rest) ? "product" : undefined;
}

/** The id of the parameter that a meaning scores, if it is a score. */
export function parameterOf(meaning: string | undefined): string | undefined {
  return meaning?.startsWith("score:") ? meaning.slice("score:".length) : undefined;
}

/** Headings that settle a text file's separator and code page. */
export const WORKSHEET_WORDS = [
  "failure mode",
  "potential failure mode",
  "risk",
  "hazard",
  "cause",
  "severity",
  "occurrence",
  "detection",
  "likelihood",
  "impact",
  "rpn",
  "sev",
  "occ",
  "det",
  "id",
  "item",
  "component",
  "owner",
  "status",
];
