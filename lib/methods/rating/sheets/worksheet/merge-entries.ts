// Adds a worksheet's entries and columns of text to a model, which may have some of them already.

import { LIMITS } from "@/lib/engine/core/limits";
import { COLUMN_ROLES, type Column } from "@/lib/engine/items/columns";
import type { Item } from "@/lib/engine/items/item";
import { causeIn, textsOf } from "@/lib/engine/items/labels";
import { walkTree } from "@/lib/engine/items/tree";
import { PARAMETER_GROUP, type RatingModel } from "@/lib/engine/methods/rating/model";
import { lookUp } from "@/lib/engine/validation/fields";
import { columnName, fold } from "@/lib/files/sheets/sheet";
import { oneLine } from "@/lib/methods/rating/worksheet/controls/read-cells";
import type { SheetReader } from "@/lib/methods/shared/sheets/sheet-reader";
import { freshId, slug } from "@/lib/shared/ids";
import { columnsMeaning, type SheetColumn, type WorksheetLayout } from "./find-layout";
import { AFTER_ACTION, wordsOf } from "./heading-meanings";
import { type Entry, textColumns } from "./list-entries";

export interface Merged {
  /** The very same object if nothing changes. */
  model: RatingModel;
  /** The id of each entry's item. */
  ids: Map<Entry, string>;
}

const SHOWN_TO_EXPERTS = ["function", "effect", "cause", "controls", "text"];

export function toName(text: string): string {
  const line = oneLine(text);
  if (line.length <= LIMITS.nameLength) return line;
  return `${line.slice(0, LIMITS.nameLength - 1).replace(/\s+\S*$/, "")}…`;
}

export function headingOf({ heading, meaning, position, group, expert }: SheetColumn): string {
  if (heading === "") return `Column ${columnName(position)}`;
  if (meaning === "residual" && !AFTER_ACTION.test(wordsOf(heading)))
    return `${heading} after action`;
  return expert ? `${heading} (${group})` : heading;
}

/** The model's column for each of the sheet's columns of text, by position. */
function mergeColumns(layout: WorksheetLayout, columns: Column[]): Map<number, Column> {
  const merged = new Map<number, Column>();
  const uses = new Map<string, number>();
  const sources = textColumns(layout.columns);
  // "Potential causes" fills the study's "Cause", where each side has only that one.
  const byRole = ({ meaning }: SheetColumn): Column | undefined => {
    const [own, other] = columns.filter(({ role }) => role === meaning);
    const isOnePair = !other && columnsMeaning(sources, meaning).length === 1;
    return isOnePair && meaning !== "residual" ? own : undefined;
  };
  for (const source of sources) {
    const heading = layout.isExport ? source.heading : headingOf(source);
    const use = (uses.get(fold(heading)) ?? 0) + 1;
    uses.set(fold(heading), use);
    const name = toName(use === 1 ? heading : `${heading} ${use}`);
    let column = columns.find((other) => fold(other.name) === fold(name)) ?? byRole(source);
    if (!column) {
      column = { id: freshId(name, new Set(columns.map(({ id }) => id)), "column"), name };
      const role = COLUMN_ROLES.find((other) => other === source.meaning);
      if (role) column.role = role;
      if (!SHOWN_TO_EXPERTS.includes(source.meaning)) column.hidden = true;
      columns.push(column);
    }
    merged.set(source.position, column);
  }
  return merged;
}

/** What tells apart the items that share a name. */
interface Marks {
  place: string;
  reference: string;
  cause: string;
}

/** From the surest match to the loosest. Two different references are never one item. */
const MATCHES: ((one: Marks, other: Marks) => boolean)[] = [
  (one, other) => one.reference === other.reference && one.cause === other.cause,
  (one, other) => one.reference !== "" && one.reference === other.reference,
  (one, other) => !(one.reference && other.reference) && one.cause === other.cause,
  (one, other) => !(one.reference && other.reference) && !(one.cause && other.cause),
];

/** Pairs entries with the leaves that the model has already, each leaf at most once. */
function matchLeaves(
  entries: readonly Entry[],
  items: readonly Item[],
  columns: readonly Column[],
  layout: WorksheetLayout,
): Map<Entry, Item> {
  const hasGroups = entries.some(({ groups }) => groups.length > 0);
  const placeOf = (groups: readonly string[], name: string): string =>
    JSON.stringify([...(hasGroups ? groups : []), name].map((part) => fold(toName(part))));
  const free = new Map<string, { item: Item; marks: Marks }[]>();
  for (const { item, ancestors, children } of walkTree(items)) {
    if (children.length > 0) continue;
    const groups = ancestors.map(({ name }) => name);
    const place = placeOf(groups, item.name);
    const cause = fold(causeIn(textsOf(item, columns)));
    const leaves = free.get(place) ?? [];
    leaves.push({ item, marks: { place, reference: fold(item.reference ?? ""), cause } });
    free.set(place, leaves);
  }

  const causes = columnsMeaning(layout.columns, "cause");
  const marksOf = ({ groups, name, reference, texts }: Entry): Marks => {
    const written = causes.map(({ position }) => texts.get(position)).filter(Boolean);
    return {
      place: placeOf(groups, name),
      reference: fold(reference),
      cause: fold(written.join(";")),
    };
  };
  const matched = new Map<Entry, Item>();
  for (const matches of MATCHES) {
    for (const entry of entries.filter((other) => !matched.has(other))) {
      const marks = marksOf(entry);
      const leaves = free.get(marks.place) ?? [];
      const position = leaves.findIndex((leaf) => matches(marks, leaf.marks));
      const [leaf] = position === -1 ? [] : leaves.splice(position, 1);
      if (leaf) matched.set(entry, leaf.item);
    }
  }
  return matched;
}

/** Adds groups and leaves to a list of items. */
class TreeGrower {
  private readonly groups = new Map<string, Item>();
  private readonly ids: Set<string>;

  constructor(
    private readonly items: Item[],
    rated: ReadonlySet<Item>,
  ) {
    this.ids = new Set([PARAMETER_GROUP, ...items.map(({ id }) => id)]);
    for (const item of items)
      if (!rated.has(item)) this.groups.set(`${item.parent}/${fold(item.name)}`, item);
  }

  addLeaf({ groups, name, reference, row }: Entry): Item {
    let parent: string | undefined;
    for (const group of groups.map(toName)) {
      const place = `${parent}/${fold(group)}`;
      const item = this.groups.get(place) ?? this.add(group, parent, group);
      this.groups.set(place, item);
      parent = item.id;
    }
    return this.add(toName(name), parent, slug(`${reference} ${name}`) || `row ${row + 1}`);
  }

  private add(name: string, parent: string | undefined, stem: string): Item {
    const item: Item = { id: freshId(stem, this.ids, "item"), name };
    if (parent !== undefined) item.parent = parent;
    this.ids.add(item.id);
    this.items.push(item);
    return item;
  }
}

/** A name that had to be shortened is kept whole in the description. */
function descriptionOf({ name, description }: Entry): string {
  const isShortened = oneLine(name).length > LIMITS.nameLength && name !== description;
  return [isShortened ? name : "", description].filter(Boolean).join("\n");
}

/** An empty cell clears nothing, and a difference in spacing is no change. */
function isNews(text: string, stored = ""): boolean {
  return text !== "" && oneLine(text) !== oneLine(stored.trim());
}

function fillItem(item: Item, entry: Entry, columns: ReadonlyMap<number, Column>): void {
  const description = descriptionOf(entry);
  if (isNews(entry.reference, item.reference)) item.reference = entry.reference;
  if (isNews(description, item.description)) item.description = description;
  for (const [position, { id }] of columns) {
    const text = entry.texts.get(position) ?? "";
    if (isNews(text, lookUp(item.texts, id))) item.texts = { ...item.texts, [id]: text };
  }
}

function checkEntry(reader: SheetReader, layout: WorksheetLayout, entry: Entry): void {
  const checkLength = (text: string, limit: number, column: number | undefined): void => {
    if (text.length <= limit) return;
    reader.report(entry.row, column, `Use at most ${limit.toLocaleString("en")} characters here.`);
  };
  const [reference] = columnsMeaning(layout.columns, "reference");
  const [description] = columnsMeaning(layout.columns, "description");
  checkLength(entry.reference, LIMITS.referenceLength, reference?.position);
  checkLength(descriptionOf(entry), LIMITS.textLength, description?.position);
  for (const [position, text] of entry.texts) checkLength(text, LIMITS.textLength, position);
  if (entry.groups.length >= LIMITS.levels)
    reader.report(entry.row, undefined, `The tree may have at most ${LIMITS.levels} levels.`);
  if (entry.groups.some((group) => oneLine(group).length > LIMITS.nameLength))
    reader.note(entry.row, undefined, `A group's name is cut to ${LIMITS.nameLength} characters.`);
}

export function mergeEntries(
  reader: SheetReader,
  layout: WorksheetLayout,
  entries: readonly Entry[],
  model: RatingModel,
): Merged {
  const columns = [...(model.columns ?? [])];
  const byPosition = mergeColumns(layout, columns);
  const items = model.items.map((item) => ({ ...item }));
  const matched = matchLeaves(entries, items, columns, layout);
  const tree = new TreeGrower(items, new Set(matched.values()));
  const ids = new Map<Entry, string>();
  for (const entry of entries) {
    checkEntry(reader, layout, entry);
    const item = matched.get(entry) ?? tree.addLeaf(entry);
    fillItem(item, entry, byPosition);
    ids.set(entry, item.id);
  }

  if (columns.length > LIMITS.columns)
    reader.reportSheet(
      `A study has at most ${LIMITS.columns} columns of text, and this makes ${columns.length}. Leave some out.`,
    );
  if (items.length > LIMITS.items)
    reader.reportSheet(
      `A study has at most ${LIMITS.items.toLocaleString("en")} items, counting their groups.`,
    );
  const merged = columns.length > 0 ? { ...model, items, columns } : { ...model, items };
  return { model: JSON.stringify(merged) === JSON.stringify(model) ? model : merged, ids };
}
