import { isDeepStrictEqual } from "node:util";
import { bandOf } from "@/lib/engine/evidence/bands";
import { METHOD_NAMES } from "@/lib/engine/methods/methods";
import { SCHEME_NAMES } from "@/lib/engine/panel/weighting";
import { lookUp } from "@/lib/engine/validation/fields";
import { measureOf, rankingOf, subjectsOf } from "@/lib/methods/measure";
import { familyFor } from "@/lib/methods/registry";
import { type AgreedRow, agreedRows } from "@/lib/methods/shared/agreed";
import type { ExportSource } from "@/lib/methods/shared/export-source";
import { count, percent } from "@/lib/shared/text";
import { compareLists, firstLines, move, quote, sentence } from "./change-wording";

/** An item as the report words it. What it lacks is empty. */
interface ItemState {
  id: string;
  name: string;
  rank: string;
  level: string;
  band: string;
  figure: string;
}

/** First rank first. */
function itemStates(source: ExportSource): ItemState[] {
  const { model, verdicts } = source;
  const { items, ranked, format } = measureOf(model);
  const ranking = rankingOf(source);
  const levels = familyFor(model).levelNames(source);
  const thresholds = familyFor(model).thresholdRange(model) && verdicts.thresholds;
  const named = new Map([...subjectsOf(model), ...items].map(({ id, name }) => [id, name]));
  const order = (id: string): number => lookUp(ranking, id)?.rank ?? named.size;
  return [...named]
    .sort(([one], [other]) => order(one) - order(other))
    .map(([id, name]) => {
      const { rank = null, index = null } = lookUp(ranking, id) ?? {};
      const level = levels.get(id);
      return {
        id,
        name,
        rank: ranked && rank !== null ? String(rank) : "",
        level: level ? quote(level) : "",
        band: thresholds && index !== null ? quote(bandOf(index, thresholds)) : "",
        figure: index === null ? "" : format(index),
      };
    });
}

function itemChanges(before: ExportSource, after: ExportSource): string[] {
  const { measure } = measureOf(after.model);
  const lines = compareLists(itemStates(before), itemStates(after), {
    added: ({ name, rank }) => `${quote(name)} was added${rank && `, at rank ${rank}`}.`,
    removed: ({ name }) => `${quote(name)} was removed.`,
    kept: (was, is) =>
      sentence(quote(is.name), [
        ...move("name", quote(was.name), quote(is.name)),
        ...move("rank", was.rank, is.rank),
        ...move("priority", was.level, is.level),
        // Bands that come or go with the thresholds are told once, with those.
        ...(was.band && is.band ? move("band", was.band, is.band) : []),
        ...move(measure, was.figure, is.figure),
      ]),
  });
  return firstLines(lines, "items");
}

function panelChanges(before: ExportSource, after: ExportSource): string[] {
  const weightIn = ({ result }: ExportSource, id: string): string =>
    percent(lookUp(result.experts, id)?.weight ?? 0, 1);
  const lines = compareLists(before.experts, after.experts, {
    added: ({ name }) => `${name} joined the panel.`,
    removed: ({ name }) => `${name} is no longer on the panel.`,
    kept: (was, is) =>
      sentence(is.name, [
        ...move("name", was.name, is.name),
        ...move("weight", weightIn(before, is.id), weightIn(after, is.id)),
      ]),
  });
  return firstLines(lines, "the panel");
}

function answerChanges({ study: before }: ExportSource, { study: after }: ExportSource): string[] {
  const earlier = new Map(before.answers.map((row) => [`${row.expert} ${row.question}`, row]));
  const changed = after.answers.filter(
    (row) => !isDeepStrictEqual(earlier.get(`${row.expert} ${row.question}`), row),
  );
  if (changed.length === 0) return [];
  return [
    `${count(changed.length, "answer or reason is", "answers or reasons are")} new or changed.`,
  ];
}

function agreedChanges(before: ExportSource, after: ExportSource): string[] {
  const statesOf = ({ study }: ExportSource): (AgreedRow & { id: string; name: string })[] =>
    agreedRows(study.model, study.agreed).map((row) => ({
      ...row,
      id: row.question,
      name: quote(`${row.title}: ${row.label}`),
    }));
  const lines = compareLists(statesOf(before), statesOf(after), {
    added: ({ name, value }) => `${name} was agreed as ${value}.`,
    removed: ({ name }) => `${name} no longer has an agreed value.`,
    kept: (was, is) =>
      sentence(is.name, [
        ...move("agreed value", was.value, is.value),
        ...move("reason", quote(was.reason), quote(is.reason)),
        ...move(
          "dissent",
          was.dissent ? quote(was.dissent) : "",
          is.dissent ? quote(is.dissent) : "",
        ),
      ]),
  });
  return firstLines(lines, "agreed values");
}

/** How the conclusion, the items, the panel and the method differ between two results. */
export function resultChanges(before: ExportSource, after: ExportSource): string[] {
  const leadOf = (source: ExportSource): string => familyFor(source.model).conclusion(source)[0];
  const schemeOf = ({ result }: ExportSource): string => quote(SCHEME_NAMES[result.weighting]);
  const basisOf = ({ result }: ExportSource): string =>
    result.agreed?.used ? "agreed values" : "the votes";
  const conclusion =
    leadOf(before) === leadOf(after)
      ? []
      : [`The conclusion was ${quote(leadOf(before))} It is now ${quote(leadOf(after))}`];
  return [
    ...conclusion,
    ...sentence("The result", [
      ...move("round", String(before.roundNumber), String(after.roundNumber)),
      ...move("method", METHOD_NAMES[before.model.method], METHOD_NAMES[after.model.method]),
      ...move("expert weights", schemeOf(before), schemeOf(after)),
      ...move("basis", basisOf(before), basisOf(after)),
    ]),
    ...itemChanges(before, after),
    ...panelChanges(before, after),
    ...answerChanges(before, after),
    ...agreedChanges(before, after),
  ];
}
