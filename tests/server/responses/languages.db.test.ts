import { eq } from "drizzle-orm";
import { expect, test } from "vitest";
import { db } from "@/db/client";
import { experts } from "@/db/schema";
import { languageOfPage } from "@/lib/server/platform/language";
import { expertRoute, withJson } from "@/lib/server/responses/http";
import { viewForExpert } from "@/lib/server/responses/queries";
import { saveAnswers } from "@/lib/server/responses/save";
import { submitResponse } from "@/lib/server/responses/submit";
import { closeRound } from "@/lib/server/rounds/mutations";
import { seedStudy, value } from "../../support/studies";

async function caller() {
  const study = await seedStudy();
  const [expert] = study.experts;
  const call = async (step, language, body = {}) => {
    const request = new Request("http://localhost/api/expert", {
      method: "POST",
      headers: {
        authorization: `Bearer ${expert.token}`,
        ...(language && { "accept-language": language }),
      },
      body: JSON.stringify({ round: study.round.id, language, ...body }),
    });
    return (await expertRoute(request, withJson(step))).json();
  };
  const save = (language, point) =>
    call(saveAnswers, language, {
      changes: [{ question: "rate/seal/L", answer: value(point), revision: "a" }],
    });
  return { ...study, expert, call, save };
}

test("refusals keep their codes, and are English for a client that names no language", async () => {
  const { call, save, access, round } = await caller();
  expect((await save("de", 10.5)).results[0].message).toMatch(/^10,5 liegt außerhalb der Skala/);
  expect((await save(undefined, 10.5)).results[0].message).toMatch(/^10.5 is off the scale/);
  expect(await call(submitResponse, "es")).toEqual({
    error: "incomplete",
    message: expect.stringContaining("Aún sin terminar: «Qué importa más para el riesgo»"),
  });
  await closeRound(access, round.id);
  expect(await save("zh", 3)).toEqual({ error: "round-closed", message: "本轮已结束。" });
  expect(await save(undefined, 3)).toEqual({
    error: "round-closed",
    message: "This round has closed.",
  });
});

test("saving keeps the expert's language, and reading does not", async () => {
  const { expert, save } = await caller();
  const stored = async () =>
    (await db().select().from(experts).where(eq(experts.id, expert.id)))[0].language;
  expect((await viewForExpert(expert.token, "zh")).sections[0].title).toBe("哪些因素对风险最重要");
  expect((await viewForExpert(expert.token)).sections[0].title).toBe("What matters most to risk");
  expect(await stored()).toBeNull();
  await save("de", 3);
  await save("fr", 3);
  await save(undefined, 3);
  expect(await stored()).toBe("de");
});

test.each([
  ["/e/abc", undefined, "de"],
  ["/e/abc", "a=b; credence-language=zh", "zh"],
  ["/e/abc", "credence-language=xx", "de"],
  ["/studies", "credence-language=zh", "en"],
])("a German browser gets %s with the cookie %s in %s", (url, cookie, language) => {
  expect(languageOfPage({ url, headers: { cookie, "accept-language": "de-AT" } })).toBe(language);
});
