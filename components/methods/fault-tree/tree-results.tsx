import type { ReactNode } from "react";
import { AddControlLink } from "@/components/methods/shared/add-control-link";
import { ControlLines } from "@/components/methods/shared/control-lines";
import { Card, Scroller } from "@/components/ui/card";
import { Figures } from "@/components/ui/figures";
import { Meter } from "@/components/ui/meter";
import { Badge } from "@/components/ui/notice";
import { ShowAll, TextLink } from "@/components/ui/text-link";
import type { TreeModel } from "@/lib/engine/methods/fault-tree/model";
import type { Risk } from "@/lib/engine/methods/fault-tree/risk-model";
import { middleOf } from "@/lib/engine/methods/shared/chances";
import { chanceText, coreText } from "@/lib/engine/notation/frequency";
import { lookUp, type Named } from "@/lib/engine/validation/fields";
import { appraisalOf } from "@/lib/methods/appraisal";
import { matrixMoves } from "@/lib/methods/fault-tree/results/matrix-moves";
import { cutSetRows, type EventRow, eventRows } from "@/lib/methods/fault-tree/results/rows";
import { cutSetsText, MEASURES, strongest } from "@/lib/methods/fault-tree/results/wording";
import { measureOf } from "@/lib/methods/measure";
import { ARROWS_IN_WORDS } from "@/lib/methods/shared/appraisal/matrix-moves";
import { type ControlOnPart, controlsByPart } from "@/lib/methods/shared/appraisal/view";
import type { StoredResult, Verdicts } from "@/lib/methods/shared/stored-result";
import { figure, nameIn, periodText } from "@/lib/methods/shared/wording";
import { list, percent } from "@/lib/shared/text";
import { RiskMatrix } from "./risk-matrix";
import { SolvedDiagram } from "./solved-diagram";

interface TreeResultsProps {
  stored: StoredResult<TreeModel>;
  verdicts: Verdicts;
  maxRows: number;
}

interface EventListProps extends TreeResultsProps {
  controls: ReadonlyMap<string, ControlOnPart[]>;
}

const CUT_SETS_AT_FIRST = 10;

function EventName({
  stored,
  verdicts,
  controls,
  event: { id, name },
  rank,
}: EventListProps & { event: Named; rank: number | null | undefined }): ReactNode {
  const decision = lookUp(verdicts.decisions, id);
  return (
    <div className="flex min-w-36 gap-3">
      <span className="min-w-4 text-muted">{rank ?? "–"}</span>
      <div>
        <p className="pb-1.5">
          <TextLink href={`${stored.link}/${id}`}>{name}</TextLink>
        </p>
        {decision && <p className="line-clamp-2 font-normal text-xs">Action: {decision}</p>}
        <ControlLines controls={controls.get(id)} />
        <p className="flex flex-wrap items-center gap-x-2">
          {lookUp(verdicts.acceptances, id) && <Badge>Accepted</Badge>}
          <AddControlLink item={{ id, name }} />
        </p>
      </div>
    </div>
  );
}

function RiskRanking({ risk, ...props }: EventListProps & { risk: Risk }): ReactNode {
  const { stored, maxRows } = props;
  const rows = eventRows(stored, "risk");
  const moves = matrixMoves(stored, risk);
  const { format } = measureOf(stored.model);
  const severityOf = (event: EventRow): Named | undefined =>
    strongest(risk.ratings, event.risk?.severity);
  return (
    <Card
      title="Risk ranking"
      hint="From each event's probability band and severity. Severity is graded: several harms together count as a worse one. An event stands in the cell that it belongs to most, and its index also draws on the cells nearby."
    >
      <Scroller label="Events by risk">
        <Figures
          headings={["Event", "Risk index", "Band", "Severity"]}
          rows={rows
            .slice(0, maxRows)
            .map((event) => [
              <EventName key="name" {...props} event={event} rank={event.risk?.rank} />,
              typeof event.risk?.index === "number" ? (
                <b key="index">{format(event.risk.index)}</b>
              ) : (
                "Not assessed"
              ),
              nameIn(risk.bands, event.risk?.band),
              severityOf(event)?.name ?? "–",
            ])}
        />
      </Scroller>
      <ShowAll shown={maxRows} total={rows.length} />
      <RiskMatrix risk={risk} moves={moves}>
        {(band, rating, level) => (
          <>
            <span className="block text-xs">{level.name}</span>
            <b className="font-semibold">
              {list(
                rows
                  .filter((event) => event.risk?.band === band.id && severityOf(event) === rating)
                  .map(({ name }) => name),
                4,
              )}
            </b>
          </>
        )}
      </RiskMatrix>
      {moves.length > 0 && <p className="hint">{ARROWS_IN_WORDS}</p>}
    </Card>
  );
}

function Importance(props: EventListProps): ReactNode {
  const rows = eventRows(props.stored);
  return (
    <Card
      title="Importance"
      hint="How much each event matters to the top, with every event at its most likely value."
    >
      <Scroller label="Events by importance">
        <Figures
          headings={["Event", "Probability", ...MEASURES.map(({ name }) => name)]}
          rows={rows.slice(0, props.maxRows).map((event) => [
            <EventName key="name" {...props} event={event} rank={event.rank} />,
            coreText(event.probability),
            <div key="criticality" className="flex items-center justify-end gap-2">
              <Meter
                share={event.criticality ?? 0}
                className="h-1.5 w-20 rounded-full max-sm:hidden"
              />
              <b className="w-12 font-semibold">
                {event.criticality === null ? "–" : percent(event.criticality, 1)}
              </b>
            </div>,
            ...MEASURES.slice(1).map(({ field }) => figure(event[field])),
          ])}
        />
      </Scroller>
      <ShowAll shown={props.maxRows} total={rows.length} />
      <ul className="hint space-y-0.5">
        {MEASURES.map(({ name, definition }) => (
          <li key={name}>
            <b className="font-medium">{name}</b> is {definition}
          </li>
        ))}
      </ul>
    </Card>
  );
}

export function TreeResults(props: TreeResultsProps): ReactNode {
  const { stored, maxRows } = props;
  const { model, result, link } = stored;
  const { top, gates, events, risk } = model;
  const controls = controlsByPart(appraisalOf(stored));
  const cutSets = cutSetRows(stored);
  const shown = Number.isFinite(maxRows) ? CUT_SETS_AT_FIRST : cutSets.length;
  const figures = {
    ...result.gates,
    ...Object.fromEntries(
      Object.entries(result.events).map(([id, { probability }]) => [
        id,
        { probability, point: middleOf(probability) },
      ]),
    ),
  };
  return (
    <>
      <SolvedDiagram
        tree={{ top, gates, events }}
        figures={figures}
        period={periodText(model)}
        link={link}
      />
      {risk && <RiskRanking {...props} controls={controls} risk={risk} />}
      <Importance {...props} controls={controls} />
      <Card
        title="Minimal cut sets"
        hint={`The least sets of events that together cause the top. The tree has ${cutSetsText(result)}; the most probable come first.`}
      >
        <Figures
          headings={["Events", "Probability"]}
          rows={cutSets
            .slice(0, shown)
            .map(({ names, probability }) => [names.join(" AND "), chanceText(probability)])}
        />
        <ShowAll shown={shown} total={cutSets.length} />
      </Card>
    </>
  );
}
