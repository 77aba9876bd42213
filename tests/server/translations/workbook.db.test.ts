import { describe, expect, test } from "vitest";
import { questionsByKey } from "@/lib/engine/questions/questionnaire";
import { toCsv } from "@/lib/files/sheets/write-csv";
import { exampleById } from "@/lib/methods/templates";
import { updateExpert } from "@/lib/server/panel/mutations";
import { viewForExpert } from "@/lib/server/responses/queries";
import { closeRound } from "@/lib/server/rounds/mutations";
import { exportExpertWorkbook } from "@/lib/server/workflows/export/export-files";
import { importSheets } from "@/lib/server/workflows/import/import-sheets";
import { importOwnWorkbook } from "@/lib/server/workflows/import/own-workbook";
import { translatorFor } from "@/lib/shared/i18n/catalogues";
import { LANGUAGES } from "@/lib/shared/i18n/languages";
import { ratedStudy } from "../../support/control-rounds";
import { sheetsIn, uploadOf, workbook } from "../../support/sheets";
import { nextRound, seedStudy, value } from "../../support/studies";
import { translate } from "../../support/translations";

const SEEDS = { method: "typed", seeds: [{ id: "s", name: "Pumps on site", truth: 12 }] };

const download = async ({ experts }, language) =>
  (await exportExpertWorkbook(experts[0].token, language)).body;

async function upload({ id, experts }, file, language) {
  const send = (choices) =>
    importOwnWorkbook(experts[0].token, id, uploadOf(file, choices), language);
  return send({ confirm: (await send()).fingerprint });
}

const ANSWERS = {
  rate: ({ terms }) => [
    { form: "triangle", points: [1, 2.125, 3.5], confidence: 0.8 },
    { form: "term", term: terms[1].id },
    { form: "beliefs", beliefs: { [terms[0].id]: 0.255, [terms[1].id]: 0.5 } },
    { form: "abstain" },
  ],
  chance: ({ terms }) => [
    { form: "triangle", points: [1e-7, 0.00123456, 0.125] },
    { form: "term", term: terms[2].id, confidence: 0.5 },
    value(0.002),
  ],
  severity: ({ terms }) => [{ form: "term", term: terms[1].id }],
  compare: () => [
    { form: "ratio", ratio: 1 / 3 },
    { form: "ratio", ratio: 2.5 },
    { form: "unknown" },
  ],
  seed: () => [{ form: "quantiles", points: [1.125, 20, 3000] }],
};

describe.each(LANGUAGES)("a workbook in %s", (language) => {
  const t = translatorFor(language);

  test.each([
    ["ratings", {}],
    ["a fault tree", exampleById("fault-tree").model],
  ])("of %s carries every kind of answer to another response", async (_, model) => {
    const study = await seedStudy({ model, weighting: SEEDS });
    const [one, two] = study.experts;
    await translate(study.access, language, {
      Seal: "Tank",
      Low: "Wenig",
      "Failure likelihood": "Oft?",
    });
    const questions = [...questionsByKey((await viewForExpert(one.token)).sections).values()];
    const answers = questions.map(({ key, kind, scale }, position) => {
      const choices = ANSWERS[kind](scale);
      return [key, choices[position % choices.length]];
    });
    await one.save(Object.fromEntries(answers), "Because");
    const file = await download(study, language);
    expect(await upload(study, file, language)).toMatchObject({
      problems: [],
      notes: [],
      changes: [],
    });

    // The words that it was made with still hold.
    await translate(study.access, language, {
      Low: "Kaum",
      Average: "Wenig",
      "Failure likelihood": "",
    });
    const sheets = sheetsIn(file);
    for (const row of sheets[t("workbook.instructions")])
      row[0] =
        row[0]
          ?.replace(/^(credence-workbook .*) e1$/, "$1 e2")
          .replace(/^credence-original.*/, "") ?? "";
    const filled = await workbook(sheets);
    const preview = await importSheets(study.access, uploadOf(filled));
    expect(preview.problems).toEqual([]);
    await importSheets(study.access, uploadOf(filled, { confirm: preview.fingerprint }));
    const entries = Object.entries((await two.read()).entries);
    expect(Object.fromEntries(entries.map(([key, { answer }]) => [key, answer]))).toEqual(
      Object.fromEntries(answers),
    );
    expect(new Set(entries.map(([, { rationale }]) => rationale))).toEqual(new Set(["Because"]));
  });
});

test("a German expert reads, types and is corrected in German", async () => {
  const study = await seedStudy({ weighting: SEEDS });
  const [expert] = study.experts;
  await updateExpert(study.access, expert.id, { ...expert, invitationLanguage: "de" });
  await translate(study.access, "de", { Seal: "Dichtung" });
  const sheets = sheetsIn(await download(study));
  expect(Object.keys(sheets)).toEqual([
    "Anleitung",
    "Vergleiche",
    "Bewertungen",
    "Kalibrierung",
    "Skalen",
  ]);
  expect(sheets.Bewertungen[0].slice(1, 3)).toEqual(["Element", "Ausfallwahrscheinlichkeit"]);

  sheets.Bewertungen[1].splice(2, 3, "sehr niedrig", "6,5 bis 8", "Definite");
  sheets.Kalibrierung[1][2] = "10; 1.000; 2000";
  expect((await upload(study, await workbook(sheets), "de")).problems).toEqual([
    expect.stringMatching(/^Blatt „Kalibrierung“, Zeile 2, Spalte C: .*1\.000/),
  ]);
  sheets.Kalibrierung[1][2] = "10; 1000; 2000";
  const saved = await upload(study, await workbook(sheets), "de");
  expect(saved).toMatchObject({ applied: true, changes: ["4 Antworten einzutragen."] });
  expect(saved.understood[0]).toMatch(/^Dichtung · Ausfallwahrscheinlichkeit: .*Sehr niedrig/);
  expect(await expert.answerTo("rate/seal/C")).toEqual({ form: "interval", points: [6.5, 8] });

  const sorted = structuredClone(sheets);
  sorted.Bewertungen[1][1] = "Shaft";
  expect((await upload(study, await workbook(sorted), "de")).problems[0]).toContain(
    "passt nicht zu seiner Kennung",
  );

  sheets.Bewertungen[2][2] = "Häufig";
  expect((await upload(study, toCsv(sheets.Bewertungen), "de")).changes).toEqual([
    "1 Antwort einzutragen.",
  ]);
});

test("a Chinese comma separates, in a round on controls too", async () => {
  const study = await ratedStudy(1);
  await closeRound(study.access, study.round.id);
  await nextRound(study.access, { controls: ["guard"] });
  const sheets = sheetsIn(await download(study, "zh"));
  sheets.采取措施后[2][2] = "2，4";
  expect((await upload(study, await workbook(sheets), "zh")).applied).toBe(true);
  const { entries } = await study.experts[0].read();
  expect(entries["with/guard/rate/seal/L"].answer).toEqual(value(6.125));
  expect(entries["with/guard/rate/seal/C"].answer).toEqual({ form: "interval", points: [2, 4] });
});
