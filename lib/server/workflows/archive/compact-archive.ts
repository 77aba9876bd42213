import { MAX_JSON_BYTES } from "@/lib/files/json/json-span";
import { UnreadableFile } from "@/lib/files/unreadable-file";
import type { ArchiveStream, UncheckedArchive, UncheckedRound } from "./format";
import { type PieceKind, ValueReader, ValueWriter } from "./shared-values";

// archive.jsonl.gz before it is compressed: one piece to a line, as {"<kind>": piece}.
// docs/using/exporting.md has the layout.

export const COMPACT_FORMAT = "credence-compact-archive";
const COMPACT_VERSION = 1;
const LINE_END = 0x0a;

/** How every such file starts. */
export const COMPACT_SIGNATURE = `{"format":"${COMPACT_FORMAT}"`;

export async function* writeCompactArchive({
  head,
  rounds,
  attachments,
  revisions,
  history,
}: ArchiveStream): AsyncGenerator<string> {
  const values = new ValueWriter();
  const linesOf = (kind: PieceKind, piece: object): string => {
    const added = values.replaceIn(kind, piece);
    const valuesLine = added.length > 0 ? `{"values":[${added.join(",")}]}\n` : "";
    return `${valuesLine}${JSON.stringify({ [kind]: piece })}\n`;
  };
  yield `${JSON.stringify({ format: COMPACT_FORMAT, version: COMPACT_VERSION })}\n`;
  yield linesOf("head", head);
  for await (const { round, responses, results } of rounds) {
    yield linesOf("round", round);
    for await (const response of responses) yield linesOf("response", response);
    for await (const result of results) yield linesOf("result", result);
  }
  for await (const attachment of attachments) yield linesOf("attachment", attachment);
  for await (const revision of revisions) yield linesOf("revision", revision);
  for await (const event of history) yield linesOf("event", event);
  yield '{"end":true}\n';
}

async function* splitLines(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let pending: Buffer[] = [];
  let pendingBytes = 0;
  for await (const chunk of chunks) {
    let start = 0;
    for (let end = chunk.indexOf(LINE_END); end >= 0; end = chunk.indexOf(LINE_END, start)) {
      const line = Buffer.concat([...pending, chunk.subarray(start, end)]);
      pending = [];
      pendingBytes = 0;
      start = end + 1;
      yield line;
    }
    pending.push(chunk.subarray(start));
    pendingBytes += chunk.length - start;
    if (pendingBytes > MAX_JSON_BYTES) {
      throw new UnreadableFile(
        `One line of the archive is longer than the limit of ${MAX_JSON_BYTES / 1e6} MB.`,
      );
    }
  }
  if (pendingBytes > 0) yield Buffer.concat(pending);
}

/** Reads one line ahead, which is how a list learns that it has ended. */
class LineReader {
  private readonly values = new ValueReader();
  private readonly utf8 = new TextDecoder("utf-8", { fatal: true });
  private line: Record<string, unknown> = {};
  private lineNumber = 0;

  constructor(private readonly lines: AsyncIterator<Buffer>) {}

  /** Moves to the next line that is more than a list of values, and returns it. */
  async advance(): Promise<Record<string, unknown>> {
    for (;;) {
      const { done, value } = await this.lines.next();
      if (done) throw new UnreadableFile("The archive ends too early. Download it again.");
      this.lineNumber++;
      this.line = this.parse(value);
      if (!Array.isArray(this.line.values)) return this.line;
      this.values.add(this.line.values);
    }
  }

  isAt(kind: PieceKind): boolean {
    return Object.hasOwn(this.line, kind);
  }

  async take(kind: PieceKind): Promise<unknown> {
    if (!this.isAt(kind)) throw this.outOfPlace();
    const piece = this.line[kind];
    this.values.restoreIn(kind, piece, this.lineNumber);
    await this.advance();
    return piece;
  }

  async *takeAll(kind: PieceKind): AsyncGenerator<unknown> {
    while (this.isAt(kind)) yield await this.take(kind);
  }

  /** Reads to the very end, where gzip checks its sum. */
  async expectEnd(): Promise<void> {
    if (this.line.end !== true) throw this.outOfPlace();
    if (!(await this.lines.next()).done)
      throw new UnreadableFile("The archive goes on after its last line.");
  }

  private parse(line: Buffer): Record<string, unknown> {
    try {
      return Object(JSON.parse(this.utf8.decode(line)));
    } catch {
      throw new UnreadableFile(
        `Line ${this.lineNumber} of the archive is not valid JSON. Download it again.`,
      );
    }
  }

  private outOfPlace(): UnreadableFile {
    return new UnreadableFile(
      `Line ${this.lineNumber} of the archive is not of a kind that can stand there.`,
    );
  }
}

async function* readRounds(reader: LineReader): AsyncGenerator<UncheckedRound> {
  while (reader.isAt("round")) {
    yield {
      round: await reader.take("round"),
      responses: reader.takeAll("response"),
      results: reader.takeAll("result"),
    };
    // Nobody reads the pieces of a round that has a fault.
    while (reader.isAt("response") || reader.isAt("result")) await reader.advance();
  }
}

async function* readHistory(reader: LineReader): AsyncGenerator<unknown> {
  yield* reader.takeAll("event");
  await reader.expectEnd();
}

/** Takes the bytes after they have been unzipped. They must start with the signature. */
export async function readCompactArchive(chunks: AsyncIterable<Buffer>): Promise<UncheckedArchive> {
  const reader = new LineReader(splitLines(chunks));
  const { version } = await reader.advance();
  if (version !== COMPACT_VERSION) {
    throw new UnreadableFile(
      `This program reads version ${COMPACT_VERSION} of the archive. Upgrade Credence.`,
    );
  }
  await reader.advance();
  return {
    head: await reader.take("head"),
    rounds: readRounds(reader),
    attachments: reader.takeAll("attachment"),
    revisions: reader.takeAll("revision"),
    history: readHistory(reader),
  };
}
