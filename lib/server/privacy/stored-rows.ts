import { eq, getTableColumns, inArray, type SQL, sql } from "drizzle-orm";
import { toSnakeCase } from "drizzle-orm/casing";
import { getTableConfig, type PgColumn, type PgTable } from "drizzle-orm/pg-core";
import type { Database } from "@/db/client";
import * as schema from "@/db/schema";
import { type StudyTable, TABLES } from "./fields";
import { type Policy, rewrite } from "./walk";

// Reads and rewrites a study's rows by the table of fields alone, so that no column has to be
// remembered here.

type Cells = Record<string, unknown>;

export interface Change {
  /** The row's primary key as it is stored. */
  primaryKey: Cells;
  /** Only the cells that change. */
  cells: Cells;
}

interface Scope {
  ofStudy(studyId: string): SQL;
  /** How many rows are held at once. */
  page: number;
}

const TABLE_BY_NAME: Record<StudyTable, PgTable> = schema;
const { experts, rounds, responses, results } = schema;
const roundsOf = (studyId: string): SQL =>
  sql`(select ${rounds.id} from ${rounds} where ${eq(rounds.studyId, studyId)})`;

const byStudy = (column: PgColumn, page: number): Scope => ({
  page,
  ofStudy: (id) => eq(column, id),
});
const byRound = (column: PgColumn, page: number): Scope => ({
  page,
  ofStudy: (id) => inArray(column, roundsOf(id)),
});
const byExpert = (column: PgColumn, page: number): Scope => ({
  page,
  ofStudy: (id) =>
    sql`${column} in (select ${experts.id} from ${experts} where ${eq(experts.studyId, id)})`,
});
const byRowOfRound = (
  column: PgColumn,
  parent: typeof responses | typeof results | typeof schema.workshops,
  page: number,
): Scope => ({
  page,
  ofStudy: (id) =>
    sql`${column} in (select ${parent.id} from ${parent} where ${inArray(parent.roundId, roundsOf(id))})`,
});

export const SCOPES: Record<StudyTable, Scope> = {
  studies: byStudy(schema.studies.id, 1),
  studyMembers: byStudy(schema.studyMembers.studyId, 1_000),
  experts: byStudy(schema.experts.studyId, 1_000),
  rounds: byStudy(rounds.studyId, 5),
  responses: byRound(responses.roundId, 1_000),
  answers: byRowOfRound(schema.answers.responseId, responses, 5_000),
  feedback: byRowOfRound(schema.feedback.responseId, responses, 10),
  releasedReasons: byRound(schema.releasedReasons.roundId, 1_000),
  workshops: byStudy(schema.workshops.studyId, 1_000),
  participants: byRowOfRound(schema.participants.workshopId, schema.workshops, 1_000),
  guests: byRowOfRound(schema.guests.workshopId, schema.workshops, 1_000),
  ballots: byRowOfRound(schema.ballots.workshopId, schema.workshops, 1_000),
  votes: byExpert(schema.votes.expertId, 1_000),
  decisions: byStudy(schema.decisions.studyId, 1_000),
  acceptances: byStudy(schema.acceptances.studyId, 1_000),
  translations: byStudy(schema.translations.studyId, 1),
  proposalSettings: byStudy(schema.proposalSettings.studyId, 1),
  proposals: byStudy(schema.proposals.studyId, 1_000),
  attachments: byStudy(schema.attachments.studyId, 20),
  reportSettings: byStudy(schema.reportSettings.studyId, 1),
  revisions: byStudy(schema.revisions.studyId, 5),
  results: byRound(results.roundId, 1),
  analyses: byRowOfRound(schema.analyses.resultId, results, 1),
  computations: byStudy(schema.computations.studyId, 1),
  mails: byRound(schema.mails.roundId, 1_000),
  auditEvents: byStudy(schema.auditEvents.studyId, 200),
};

/**
 * Answers and saves outnumber all else, and most hold no words. These conditions pass only the rows
 * that do.
 */
export const WITH_WORDS: Partial<Record<StudyTable, SQL>> = {
  answers: sql`${schema.answers.rationale} <> ''`,
  auditEvents: sql`(${schema.auditEvents.action} <> 'answers.saved' or ${schema.auditEvents.detail}::text ~ '"rationale": "[^"]')`,
};

const columnName = (field: string): SQL => sql`${sql.identifier(toSnakeCase(field))}`;

function primaryKeyOf(table: PgTable): string[] {
  const { columns, primaryKeys } = getTableConfig(table);
  return (primaryKeys[0]?.columns ?? columns.filter(({ primary }) => primary)).map(({ name }) =>
    toSnakeCase(name),
  );
}

/**
 * What a policy would change in one table of a study, a page at a time. The cursor needs a
 * transaction.
 */
export async function* changesIn(
  tx: Database,
  name: StudyTable,
  studyId: string,
  policy: Policy,
  condition: SQL = sql`true`,
): AsyncGenerator<Change[]> {
  const table = TABLE_BY_NAME[name];
  const fields: Cells = TABLES[name];
  const wordy = Object.keys(getTableColumns(table)).filter(
    (field) => (fields[field] ?? "neutral") !== "neutral",
  );
  if (wordy.length === 0) return;
  const { ofStudy, page } = SCOPES[name];
  const key = primaryKeyOf(table).map((column) => sql`${column}::text, ${sql.identifier(column)}`);
  const cells = wordy.map((field) => sql`${columnName(field)} as ${sql.identifier(field)}`);
  // The driver may remember a statement's columns by its text, so each table's cursor has a name of
  // its own.
  const cursor = sql.identifier(`${name}Rows`);
  await tx.execute(sql`
    declare ${cursor} no scroll cursor for
    select json_build_object(${sql.join(key, sql`, `)}) as "primaryKey", ${sql.join(cells, sql`, `)}
    from ${table} where ${ofStudy(studyId)} and ${condition}`);
  let rows: (Cells & Pick<Change, "primaryKey">)[];
  do {
    rows = await tx.execute(sql`fetch ${sql.raw(String(page))} from ${cursor}`);
    const changes = rows.flatMap(({ primaryKey, ...row }) => {
      const rewritten = rewrite<Cells>(row, fields as never, policy);
      if (rewritten === row) return [];
      const changed = Object.entries(rewritten).filter(([field, value]) => value !== row[field]);
      return [{ primaryKey, cells: Object.fromEntries(changed) }];
    });
    if (changes.length > 0) yield changes;
  } while (rows.length === page);
  await tx.execute(sql`close ${cursor}`);
}

/** Shows a policy all that people wrote in one table of a study, and stores nothing. */
export async function readTable(
  tx: Database,
  name: StudyTable,
  studyId: string,
  policy: Policy,
): Promise<void> {
  const pages = changesIn(tx, name, studyId, policy, WITH_WORDS[name]);
  while (!(await pages.next()).done);
}

/** Stores a page of changes in one statement. */
export async function storeChanges(
  tx: Database,
  name: StudyTable,
  changes: readonly Change[],
): Promise<void> {
  const table = TABLE_BY_NAME[name];
  const columns = [...new Set(changes.flatMap(({ cells }) => Object.keys(cells)))].map(columnName);
  const json = changes.map(({ primaryKey, cells }) => ({
    key: primaryKey,
    cells: Object.fromEntries(
      Object.entries(cells).map(([field, value]) => [toSnakeCase(field), value]),
    ),
  }));
  const list = sql.join(columns, sql`, `);
  const sameRow = primaryKeyOf(table).map(
    (key) => sql`stored.${sql.identifier(key)} = wanted.${sql.identifier(key)}`,
  );
  // A cell that a change does not name is filled from the row as it stands.
  await tx.execute(sql`
    update ${table} stored set (${list}) = (select ${list} from jsonb_populate_record(stored, change->'cells'))
    from jsonb_array_elements(${JSON.stringify(json)}::text::jsonb) change,
      jsonb_populate_record(null::${table}, change->'key') wanted
    where ${sql.join(sameRow, sql` and `)}`);
}
