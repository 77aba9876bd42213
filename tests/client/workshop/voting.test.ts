import { expect, test, vi } from "vitest";
import { ownSection } from "@/lib/client/workshop/sections";
import { voteStatus } from "@/lib/client/workshop/vote-status";
import { edit, FAULTS, installFakeClock, KEYS, setUp } from "../outbox/support";

installFakeClock();

const [A, B] = KEYS;
const SUBMISSION = { receipt: "R", at: "2030-01-01T00:00:00Z" };

const statusOf = (tab, facts = {}, section = tab.view.sections[0]) =>
  voteStatus(tab, section, { answered: false, isAwaited: false, isOffline: false, ...facts });

const sentQuestions = (server) =>
  server.requests.flatMap(({ changes = [] }) => changes.map(({ question }) => question));

test("a vote is in only once the server holds all of it", async () => {
  const { server, openTab } = setUp();
  const tab = openTab();
  expect(statusOf(tab)).toBe("incomplete");
  for (const key of KEYS) edit(tab, key, "first");
  expect(statusOf(tab)).toBe("sending");
  await tab.flush();
  expect(statusOf(tab)).toBe("unconfirmed");
  expect(statusOf(tab, { isAwaited: true, isOffline: true })).toBe("kept");
  expect(statusOf(tab, { answered: true })).toBe("in");

  edit(tab, A, "second");
  server.faults.push(FAULTS.offline);
  await tab.flush();
  expect(statusOf(tab, { answered: true })).toBe("kept");
  server.saveFromOtherDevice(A, "elsewhere");
  await tab.flush();
  expect(statusOf(tab, { answered: true })).toBe("trouble");
});

test("half-typed text keeps a vote from being called in", () => {
  const tab = setUp().openTab();
  tab.store.setDraft(A, { words: "3 to" });
  expect(statusOf(tab, { answered: true })).toBe("unfinished");
});

test("an untouched section that supposes a control can be confirmed", () => {
  const tab = setUp().openTab();
  const supposing = { id: "guard", name: "Guard" };
  expect(statusOf(tab, {}, { ...tab.view.sections[0], supposing })).toBe("unconfirmed");
});

test("after submitting only votes are sent, even after a reload, and a refused one only once", async () => {
  const { server, openTab, reload } = setUp();
  server.submission = SUBMISSION;
  const first = openTab();
  edit(first, A, "not a vote");
  first.store.votingOn = "rate/seal";
  edit(first, B, "a vote");

  const second = reload(first);
  expect(second.isSending()).toBe(true);
  await vi.advanceTimersByTimeAsync(60_000);
  expect(second.isSending()).toBe(false);
  expect(sentQuestions(server)).toEqual([B]);
  expect(second.store.unsent()).toHaveLength(2);
});

test("takes in a question that was added on the spot, and keeps what is unsent", () => {
  const tab = setUp().openTab();
  const [section] = tab.view.sections;
  const added = { ...section.questions[0], key: "rate/seal/d" };
  const grown = { ...section, questions: [...section.questions, added] };
  edit(tab, A, "mine");
  tab.adoptSections({ ...tab.view, round: { id: "round-2" }, sections: [grown] });
  expect(ownSection(tab.view, grown)).toBeUndefined();

  tab.adoptSections({ ...tab.view, sections: [grown] });
  expect(ownSection(tab.view, structuredClone(grown))).toBe(grown);
  expect(tab.store.sectionOf(added.key)).toBe(grown);
  expect(tab.store.entry(A).rationale).toBe("mine");
});
