import { expect, test } from "vitest";
import { SCALE_FORMS } from "@/lib/engine/questions/offered-forms";
import { readStudy } from "@/lib/engine/study/read-study";
import { JsonSpan } from "@/lib/files/json/json-span";
import { viewForExpert } from "@/lib/server/responses/queries";
import { toCheckedStudy } from "@/lib/server/results/assemble";
import { basisOf, readSources, snapshotStudy } from "@/lib/server/results/study-file";
import { findStudyAccess } from "@/lib/server/studies/access";
import { duplicateStudy } from "@/lib/server/studies/create";
import { setOfferedForms } from "@/lib/server/studies/offered-forms";
import { importArchive } from "@/lib/server/workflows/archive/import-archive";
import { readJsonArchive } from "@/lib/server/workflows/archive/json-archive";
import { storeStudy } from "@/lib/server/workflows/store-study";
import { archiveOf } from "../../support/archive";
import { ONE_ITEM, seedStudy, value } from "../../support/studies";

test("a limit reaches the expert, refuses no answer, and changes nothing that a result rests on", async () => {
  const { access, experts } = await seedStudy({ model: ONE_ITEM });
  const [early, late] = experts;
  await early.answerAll();
  await early.submit();
  const basis = async () => {
    const sources = await readSources(access);
    return [basisOf(sources.study, sources.round, sources.submissions), toCheckedStudy(sources)];
  };
  const before = await basis();
  await setOfferedForms(access, ["interval", "term"]);
  expect(await basis()).toEqual(before);
  expect((await viewForExpert(late.token)).offeredForms).toEqual(["term", "interval"]);

  await late.answerAll();
  await late.submit();
  expect(await late.answerTo("rate/seal/L")).toEqual(value(5));
  await setOfferedForms(access, [...SCALE_FORMS]);
  expect((await viewForExpert(late.token)).offeredForms).toBeUndefined();
});

test("a study file, an archive and a copy all carry the limit", async () => {
  const { access, account, fresh } = await seedStudy({ model: ONE_ITEM });
  await setOfferedForms(access, ["term"]);
  const file = readStudy(JSON.parse(JSON.stringify(await snapshotStudy(access))));
  const archive = Buffer.from(JSON.stringify(await archiveOf(await fresh())));
  const copies = [
    await storeStudy(account, file.value),
    (await importArchive(readJsonArchive(JsonSpan.whole(archive)), account)).value.study,
    await duplicateStudy(await fresh()),
  ];
  for (const study of copies)
    expect((await findStudyAccess(account, { study })).study.offeredForms).toEqual(["term"]);
});

test("a limit that leaves no way to answer, or overwrites one unseen, is refused", async () => {
  const { access } = await seedStudy({ model: ONE_ITEM, open: false, experts: 0 });
  await expect(setOfferedForms(access, [])).rejects.toThrow("Offer at least");
  await expect(setOfferedForms(access, ["beliefs"])).rejects.toThrow("Offer at least");
  await expect(setOfferedForms(access, ["term", "term"])).rejects.toThrow("only once");
  await expect(setOfferedForms(access, ["term", "ratio"])).rejects.toThrow("A form is one of");
  await setOfferedForms(access, ["term"], null);
  await expect(setOfferedForms(access, ["value"], null)).rejects.toThrow("Someone changed");
});
