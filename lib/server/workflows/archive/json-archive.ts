import type { JsonSpan } from "@/lib/files/json/json-span";
import { reportProgress } from "@/lib/server/platform/threads/progress";
import type { ArchiveStream, RoundStream, UncheckedArchive, UncheckedRound } from "./format";

// archive.json: the whole study as one JSON document, written and read a piece at a time.

/** An object's text without its closing brace, so that more fields can follow. */
const opened = (value: object): string => JSON.stringify(value).slice(0, -1);

async function* writeList<Piece>(
  field: string,
  pieces: AsyncIterable<Piece> | Iterable<Piece>,
  write: (piece: Piece) => AsyncIterable<string> | string[] = (piece) => [JSON.stringify(piece)],
): AsyncGenerator<string> {
  yield `,"${field}":[`;
  let isFirst = true;
  for await (const piece of pieces) {
    if (!isFirst) yield ",";
    isFirst = false;
    yield* write(piece);
  }
  yield "]";
}

async function* writeRound({ round, responses, results }: RoundStream): AsyncGenerator<string> {
  yield opened(round);
  yield* writeList("responses", responses);
  yield* writeList("results", results);
  yield "}";
}

/** A study with none gets no such field, so its file is just as release 0.1.0 wrote it. */
async function* writeOptionalList(
  field: string,
  pieces: AsyncIterable<object> | Iterable<object>,
): AsyncGenerator<string> {
  let isFirst = true;
  for await (const piece of pieces) {
    yield isFirst ? `,"${field}":[` : ",";
    isFirst = false;
    yield JSON.stringify(piece);
  }
  if (!isFirst) yield "]";
}

export async function* writeJsonArchive({
  head,
  rounds,
  attachments,
  revisions,
  history,
}: ArchiveStream): AsyncGenerator<string> {
  yield opened(head);
  yield* writeList("rounds", rounds, writeRound);
  yield* writeOptionalList("attachments", attachments);
  yield* writeOptionalList("revisions", revisions);
  yield* writeList("history", history);
  yield "}";
}

/** Parses an object but for the given lists, which are left to be read later. */
function split(
  span: JsonSpan,
  lists: readonly string[],
): { rest: unknown; lists: Map<string, JsonSpan> } {
  const found = span.fields();
  if (!found) return { rest: span.parse(), lists: new Map() };
  const fields = [...found];
  const parsed = fields
    .filter(([name]) => !lists.includes(name))
    .map(([name, value]) => [name, value.parse()]);
  return {
    rest: Object.fromEntries(parsed),
    lists: new Map(fields.filter(([name]) => lists.includes(name))),
  };
}

export function readJsonArchive(file: JsonSpan): UncheckedArchive {
  let bytesRead = 0;
  const parsePiece = (span: JsonSpan): unknown => {
    bytesRead += span.end - span.start;
    reportProgress(bytesRead / file.end);
    return span.parse();
  };
  const readRound = (span: JsonSpan): UncheckedRound => {
    const { rest, lists } = split(span, ["responses", "results"]);
    return {
      round: rest,
      responses: readList(lists.get("responses"), parsePiece),
      results: readList(lists.get("results"), parsePiece),
    };
  };
  const { rest, lists } = split(file, ["rounds", "attachments", "revisions", "history"]);
  return {
    head: rest,
    rounds: readList(lists.get("rounds"), readRound),
    attachments: lists.has("attachments") ? readList(lists.get("attachments"), parsePiece) : [],
    revisions: lists.has("revisions") ? readList(lists.get("revisions"), parsePiece) : [],
    history: readList(lists.get("history"), parsePiece),
  };
}

function readList<Piece>(
  list: JsonSpan | undefined,
  read: (span: JsonSpan) => Piece,
): Iterable<Piece> | undefined {
  const elements = list?.elements();
  if (!elements) return undefined;
  return {
    *[Symbol.iterator]() {
      for (const element of elements) yield read(element);
    },
  };
}
