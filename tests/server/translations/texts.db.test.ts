import { expect, test } from "vitest";
import { sectionKeys } from "@/lib/engine/questions/questionnaire";
import { updateExpert } from "@/lib/server/panel/mutations";
import { viewProposing } from "@/lib/server/proposals/expert";
import { setGuideWords, setProposing } from "@/lib/server/proposals/settings";
import { previewView } from "@/lib/server/responses/preview";
import { viewForExpert } from "@/lib/server/responses/queries";
import { closeRound } from "@/lib/server/rounds/mutations";
import { findStudyAccess } from "@/lib/server/studies/access";
import { duplicateStudy } from "@/lib/server/studies/create";
import { saveModel } from "@/lib/server/studies/mutations";
import { importStudy } from "@/lib/server/tasks/uploads";
import { anonymiserFor } from "@/lib/server/workflows/archive/anonymous-archive";
import { eraseExpert } from "@/lib/server/workflows/erase-expert";
import { listTexts } from "@/lib/server/workflows/translations/list-texts";
import { saveTranslations } from "@/lib/server/workflows/translations/save-translations";
import { archiveOf } from "../../support/archive";
import { GUARD, ratedStudy } from "../../support/control-rounds";
import { nextRound, seedStudy } from "../../support/studies";
import { translate } from "../../support/translations";

const titlesIn = ({ sections }) => sections.filter(({ item }) => item).map(({ title }) => title);

const translationsIn = async (access, language = "de") =>
  Object.fromEntries(
    (await listTexts(access, language))
      .filter(({ text }) => text)
      .map(({ original, text }) => [original, text]),
  );

test("a translation reaches an open round at once, in its own language alone", async () => {
  const study = await seedStudy();
  const { token } = study.experts[0];
  const original = await viewForExpert(token);
  const before = await viewForExpert(token, "de");
  expect(titlesIn(before)).toEqual(["Seal", "Shaft", "Tank"]);
  expect(before.sections.at(-1).questions[0].scale.name).toBe("Ausfallwahrscheinlichkeit");

  await translate(study.access, "de", { Seal: "Dichtung", [original.title]: "Kühlwasser" });
  await translate(study.access, "zh", { Seal: "密封件" });
  await translate(study.access, "en", { Tank: "Vessel" });
  const german = await viewForExpert(token, "de");
  expect([german.title, ...titlesIn(german)]).toEqual(["Kühlwasser", "Dichtung", "Shaft", "Tank"]);
  expect(JSON.stringify(german)).not.toMatch(/密封件|Vessel|How often/);
  expect(german.sections.flatMap(sectionKeys)).toEqual(original.sections.flatMap(sectionKeys));
  expect(titlesIn(await viewForExpert(token, "en"))).toEqual(["Seal", "Shaft", "Vessel"]);
  expect(titlesIn(await previewView(study.access, [], "zh"))[0]).toBe("密封件");
  expect(await viewForExpert(token)).toEqual(original);

  await translate(study.access, "de", { Seal: " " });
  expect(titlesIn(await viewForExpert(token, "de"))[0]).toBe("Seal");
});

test("controls are translated, and answers stand as they did", async () => {
  const study = await ratedStudy(1);
  const { token } = study.experts[0];
  const stored = async () => {
    const {
      translations: _translations,
      history: _history,
      ...rest
    } = await archiveOf(study.access);
    return rest;
  };
  const before = await stored();
  await translate(study.access, "de", {
    Seal: "Dichtung",
    Guard: "Schutz",
    [GUARD.description]: "Zweite.",
  });
  expect({ ...(await stored()), exportedAt: null }).toEqual({ ...before, exportedAt: null });

  await closeRound(study.access, study.round.id);
  await nextRound(study.access, { controls: ["guard"] });
  const { sections, present } = await viewForExpert(token, "de");
  expect(sections).toMatchObject([
    { title: "Dichtung", supposing: { name: "Schutz", description: "Zweite." } },
  ]);
  expect(present["with/guard/rate/seal/L"].answer.points).toEqual([6.125]);
});

test("a translation lapses with its original, and is kept for the facilitator to reuse", async () => {
  const study = await seedStudy();
  const { token } = study.experts[0];
  await translate(study.access, "de", { Tank: "Behälter" });
  const items = study.model.items.map((item) =>
    item.id === "tank" ? { ...item, name: "Tank lid" } : item,
  );
  await saveModel(study.access, { ...study.model, items }, study.access.study.modelRevision);
  // The open round still asks in the old words.
  expect(titlesIn(await viewForExpert(token, "de")).at(-1)).toBe("Behälter");
  await closeRound(study.access, study.round.id);
  await nextRound(study.access);
  expect(titlesIn(await viewForExpert(token, "de")).at(-1)).toBe("Tank lid");
  expect((await listTexts(await study.fresh(), "de")).at(-1)).toMatchObject({
    text: "Behälter",
    isLapsed: true,
  });
});

test("the list has what experts read, own texts first, and no hidden column", async () => {
  const study = await seedStudy({
    model: {
      columns: [
        { id: "cause", name: "Cause", role: "cause" },
        { id: "secret", name: "Blame", hidden: true },
      ],
      items: [{ id: "seal", name: "Seal", texts: { cause: "Wear", secret: "Supplier" } }],
    },
    weighting: { method: "typed", seeds: [{ id: "s", name: "Pumps on site", truth: 12 }] },
  });
  await setGuideWords(study.access, ["Too hot"]);
  const own = (await listTexts(study.access, "es")).slice(0, 7);
  expect(own.map(({ original, shipped }) => shipped ?? original)).toEqual([
    "Cooling water (made up)",
    "Which failure matters most?",
    "Seal",
    "Wear",
    "Pumps on site",
    "Too hot",
    "Muy baja",
  ]);

  await translate(study.access, "es", {
    Seal: "Junta",
    "Too hot": "Calor",
    "Pumps on site": "Bombas",
  });
  await setProposing(study.access, true);
  const { token } = study.experts[0];
  const { guideWords, places } = await viewProposing(token, "es");
  expect([guideWords, places[1].name]).toEqual([["Calor"], "Junta"]);
  expect((await viewForExpert(token, "es")).sections.at(-1).questions[0].name).toBe("Bombas");
});

test("a save is refused whole if it is faulty, or would replace what was not seen", async () => {
  const { access } = await seedStudy({ open: false });
  await translate(access, "de", { Seal: "Dichtung" });
  const changes = [
    { original: "Tank", text: "Behälter", seen: "" },
    { original: "Seal", text: "Siegel", seen: "" },
  ];
  await expect(saveTranslations(access, "de", changes)).rejects.toThrow(
    "“Seal” now reads “Dichtung”",
  );
  await expect(saveTranslations(access, "fr", changes)).rejects.toThrow("Choose a language");
  await expect(translate(access, "de", { Tank: "x".repeat(5_001) })).rejects.toThrow(
    "at most 5000",
  );
  expect(await translationsIn(access)).toEqual({ Seal: "Dichtung" });
});

test("copies and archives keep translations, and names leave them as they leave all else", async () => {
  const study = await seedStudy({
    model: {
      items: [
        { id: "a", name: "Seal", description: "Ask Expert 1" },
        { id: "b", name: "Tank" },
      ],
    },
  });
  const [expert] = study.experts;
  await updateExpert(study.access, expert.id, {
    name: "Expert 1",
    email: "",
    weight: 1,
    invitationLanguage: "zh",
  });
  const texts = { "Ask Expert 1": "请问一号专家", Seal: "密封件", Tank: "Facilitator 1 的水箱" };
  await translate(study.access, "zh", texts);
  const open = (id) => findStudyAccess(study.account, { study: id });
  const archive = await archiveOf(study.access);
  const request = new Request("http://localhost/?name=archive.json", {
    method: "POST",
    body: JSON.stringify(archive),
  });
  const imported = await open((await importStudy(study.account, request)).study);
  expect(await translationsIn(imported, "zh")).toEqual(texts);
  expect((await archiveOf(imported)).experts[0].invitationLanguage).toBe("zh");
  expect(await translationsIn(await open(await duplicateStudy(study.access)), "zh")).toEqual(texts);

  const anonymous = async (query) => {
    const hide = await anonymiserFor(study.access, new Request(`http://localhost/?${query}`));
    return hide.head(archive).translations[0].entries.map(({ text }) => text);
  };
  expect(await anonymous("text=none")).toEqual([]);
  expect(await anonymous("anonymous")).toContain("the facilitator 的水箱");

  await translate(study.access, "zh", { Seal: "密封件 (Expert 1)" });
  await eraseExpert(study.access, expert.id);
  expect(await translationsIn(await study.fresh(), "zh")).toEqual({
    Seal: "密封件 (Anonymous 1)",
    Tank: texts.Tank,
  });
});
