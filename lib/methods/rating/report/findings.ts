import { type Band, bandOf } from "@/lib/engine/evidence/bands";
import { groupsOf } from "@/lib/engine/methods/rating/groups";
import type { RatingModel } from "@/lib/engine/methods/rating/model";
import { lookUp } from "@/lib/engine/validation/fields";
import {
  bullets,
  type Chapter,
  figures,
  note,
  paragraph,
  table,
  words,
} from "@/lib/files/report/blocks";
import { actionOn, callsForAction } from "@/lib/methods/rating/results/actions";
import { type ItemRow, itemRows, ranking } from "@/lib/methods/rating/results/item-rows";
import { levelIn } from "@/lib/methods/rating/results/levels";
import { conclusion } from "@/lib/methods/rating/wording/conclusion";
import { concordanceInWords } from "@/lib/methods/rating/wording/figures";
import { agreementIn } from "@/lib/methods/shared/agreement";
import { describeTrials } from "@/lib/methods/shared/analysis-wording";
import type { ExportSource } from "@/lib/methods/shared/export-source";
import { analysisIn } from "@/lib/methods/shared/export-source";
import { describeOmissions } from "@/lib/methods/shared/omissions";
import { responsesToRisks } from "@/lib/methods/shared/risk-responses";
import { count, indexText, list } from "@/lib/shared/text";
import { itemCell } from "./ranking";

function bandCounts(
  { verdicts: { thresholds } }: ExportSource<RatingModel>,
  ranked: ItemRow[],
): string[] {
  if (!thresholds) return [];
  const within = (band: Band): ItemRow[] =>
    ranked.filter(
      ({ assessed, estimate }) => assessed && bandOf(estimate.index, thresholds) === band,
    );
  const acceptable = within("Broadly acceptable");
  const severe = acceptable.filter(({ estimate }) => estimate.severe).length;
  const caution =
    severe > 0
      ? ` Of those last, ${count(severe, "is", "are")} flagged for the worst severity.`
      : "";
  return [
    `Against the action thresholds, the intolerable band holds ${count(within("Intolerable").length, "item")}, the ALARP band ${within("ALARP").length}, and the broadly acceptable band ${acceptable.length}.${caution}`,
  ];
}

export function conclusionChapter(source: ExportSource<RatingModel>): Chapter {
  const { model, study, result } = source;
  const ranked = ranking(itemRows(source));
  const [lead, detail] = conclusion(ranked, model);
  const split = agreementIn(study)
    .filter(({ questions }) => questions.some(({ camps }) => camps))
    .map(({ section }) => section.title);
  const left = describeOmissions(source, groupsOf(model)).length;
  const counted = Object.values(result.experts).filter(({ weight }) => weight > 0).length;
  const concordance = concordanceInWords(result.concordance);
  const dropouts = result.warnings.filter(({ code }) => code === "few-seeds-answered");
  const points = [
    ...dropouts.map(({ message }) => message),
    describeTrials(result, analysisIn(source).summary),
    ...(concordance ? [concordance] : []),
    ...bandCounts(source, ranked),
    ...(split.length > 0
      ? [
          `The panel is split in two camps on ${list(split)}. The combined figures do not show this.`,
        ]
      : []),
    ...(left + result.warnings.length > 0
      ? [
          `The chapter on consistency and exclusions records ${count(left, "exclusion")} and ${count(result.warnings.length, "warning")}.`,
        ]
      : []),
  ];
  const basis = `These findings rest on the judgement of ${count(counted, "expert")} about ${count(ranked.length, "item")}. The risk index runs from ${model.outcome.min} to ${model.outcome.max}, and higher is riskier. It orders risks; it is not a frequency or a probability.`;
  return {
    title: "Conclusion",
    blocks: [{ kind: "lead", text: lead }, paragraph(detail), ...bullets(points), paragraph(basis)],
  };
}

export function actionsChapter(source: ExportSource<RatingModel>): Chapter {
  const { model, verdicts } = source;
  const { thresholds, decisions } = verdicts;
  const rows = itemRows(source);
  const band = ({ assessed, estimate }: ItemRow): string =>
    assessed && thresholds ? bandOf(estimate.index, thresholds) : "";
  const responsesTo = responsesToRisks(verdicts);
  const listed = [...ranking(rows), ...rows.filter(({ children }) => children.length > 0)].filter(
    (row) =>
      lookUp(decisions, row.item.id) ||
      responsesTo(row.item.id).length > 0 ||
      callsForAction(row, model, verdicts),
  );
  const actionCell = (row: ItemRow): string => {
    const action = actionOn(row, model, verdicts);
    const noted = action && (action.isDecided ? action.text : `Proposed: ${action.text}`);
    return [...responsesTo(row.item.id), ...(noted ? [noted] : [])].join("; ") || "None recorded";
  };
  const stated = thresholds
    ? `A risk is broadly acceptable below an index of ${thresholds.alarp}, and intolerable from ${thresholds.intolerable}. In between, it must be made as low as reasonably practicable (ALARP).`
    : "No action thresholds have been set.";
  return {
    title: "Actions",
    blocks: [
      paragraph(`${stated}${listed.length === 0 ? " No action has been recorded." : ""}`),
      ...table(
        [
          words("Item", 4.5),
          words("Priority", 1.4),
          figures("Index"),
          words("Band", 1.6),
          words("Action", 4),
        ],
        listed.map((row) => [
          itemCell(row),
          levelIn(model.priority?.levels ?? [], row.estimate)?.name ?? "",
          row.assessed ? indexText(row.estimate.index, model.outcome) : "–",
          band(row),
          actionCell(row),
        ]),
      ),
      note(
        "Thresholds and actions are as they stood when this report was made. They are not part of the result's fingerprint.",
      ),
    ],
  };
}
