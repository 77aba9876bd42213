import { TransactionRollbackError } from "drizzle-orm";
import { db } from "@/db/client";
import type { Checked } from "@/lib/engine/validation/problem";
import { modelSize } from "@/lib/methods/conclusion";
import type { Account } from "@/lib/server/accounts/sign-ins";
import { count } from "@/lib/shared/text";
import { ArchiveChecker } from "./check";
import type {
  ArchiveAttachment,
  ArchiveResult,
  ArchiveStream,
  RoundStream,
  UncheckedArchive,
} from "./format";
import { unpackStudy } from "./unpack";

export interface ImportedArchive {
  summary: string[];
  /** The new study's id; undefined for a preview. */
  study?: string;
}

interface Totals {
  rounds: number;
  results: number;
  attachments: number;
}

/** The same pieces, counted as they pass. */
function counting(archive: ArchiveStream, totals: Totals): ArchiveStream {
  async function* countResults({ results }: RoundStream): AsyncGenerator<ArchiveResult> {
    for await (const result of results) {
      totals.results++;
      yield result;
    }
  }
  async function* countRounds(): AsyncGenerator<RoundStream> {
    for await (const round of archive.rounds) {
      totals.rounds++;
      yield { ...round, results: countResults(round) };
    }
  }
  async function* countAttachments(): AsyncGenerator<ArchiveAttachment> {
    for await (const attachment of archive.attachments) {
      totals.attachments++;
      yield attachment;
    }
  }
  return { ...archive, rounds: countRounds(), attachments: countAttachments() };
}

async function drain(pieces: AsyncIterable<unknown> | Iterable<unknown>): Promise<void> {
  for await (const _ of pieces) {
    // Reading a piece is what checks it.
  }
}

async function readThrough({
  rounds,
  attachments,
  revisions,
  history,
}: ArchiveStream): Promise<undefined> {
  for await (const { responses, results } of rounds) {
    await drain(responses);
    await drain(results);
  }
  await drain(attachments);
  await drain(revisions);
  await drain(history);
}

/** All of it or nothing: a fault may come to light only in the last piece. */
async function store(
  account: Account,
  archive: ArchiveStream,
  checker: ArchiveChecker,
): Promise<string | undefined> {
  try {
    return await db().transaction(async (tx) => {
      const study = await unpackStudy(tx, account, archive);
      if (checker.problems.length > 0) tx.rollback();
      return study;
    });
  } catch (error) {
    if (error instanceof TransactionRollbackError) return undefined;
    throw error;
  }
}

/** Checks an archive and, given the account that is to own it, stores it as a new study. */
export async function importArchive(
  input: UncheckedArchive,
  account?: Account,
): Promise<Checked<ImportedArchive>> {
  const checker = new ArchiveChecker();
  const checked = checker.check(input);
  if (!checked) return { ok: false, problems: checker.problems };
  const totals = { rounds: 0, results: 0, attachments: 0 };
  const archive = counting(checked, totals);
  const study = await (account ? store(account, archive, checker) : readThrough(archive));
  if (checker.problems.length > 0) return { ok: false, problems: checker.problems };

  const { title, model, experts } = archive.head;
  const parts = `${modelSize(model)}, ${count(experts.length, "expert")}, ${count(totals.rounds, "round")}`;
  const files = totals.attachments > 0 ? ` and ${count(totals.attachments, "attachment")}` : "";
  const summary = [
    `The whole study “${title}”: ${parts} and ${count(totals.results, "result")}, with its history${files}.`,
    "Its experts get new links. Nothing is mailed to them until you ask.",
  ];
  return { ok: true, value: { summary, study } };
}
