import { describe, expect, test, vi } from "vitest";
import { localWorkAsText } from "@/lib/client/outbox/storage";
import { MAX_CHANGES_PER_SAVE, MAX_REQUEST_BYTES } from "@/lib/shared/expert-protocol";
import { translatorFor } from "@/lib/shared/i18n/catalogues";
import { edit, FAULTS, installFakeClock, KEYS, refusal, setUp } from "./support";

const [A, B] = KEYS;
const troubles = (tab) => tab.store.unsent().map(({ trouble }) => trouble?.kind);
installFakeClock();

describe("sending", () => {
  test("typing is stored at once, and sent as one change after a pause", async () => {
    const { server, disk, openTab } = setUp();
    const tab = openTab();
    for (const text of ["l", "le", "leak"]) {
      edit(tab, A, text);
      await vi.advanceTimersByTimeAsync(300);
    }
    expect(Object.values(disk).map((text) => JSON.parse(text).rationale)).toEqual(["leak"]);
    expect(server.requests).toEqual([]);
    await vi.runAllTimersAsync();
    expect(server.requests.map(({ changes }) => changes.length)).toEqual([1]);
    expect(server.text(A)).toBe("leak");
    expect(Object.keys(disk)).toEqual([]);
  });

  test.each(["short", "漢".repeat(4000)])(
    "a backlog goes in requests within the limits (%#)",
    async (text) => {
      const { server, openTab } = setUp();
      const tab = openTab();
      for (let row = 0; row < 450; row++) edit(tab, `rate/${row}`, text);
      await tab.flush();
      expect(Object.keys(server.entries)).toHaveLength(450);
      for (const { changes, body } of server.requests) {
        expect(changes.length).toBeLessThanOrEqual(MAX_CHANGES_PER_SAVE);
        expect(Buffer.byteLength(body)).toBeLessThanOrEqual(MAX_REQUEST_BYTES);
      }
    },
  );

  test("an edit made while a save is on its way follows it", async () => {
    const { server, openTab } = setUp();
    const tab = openTab();
    edit(tab, A, "first");
    server.faults.push((serve) => {
      edit(tab, A, "second");
      return serve();
    });
    await tab.flush();
    expect(server.text(A)).toBe("second");
    expect(tab.store.unsent()).toEqual([]);
  });
});

describe("retries", () => {
  test.each(Object.keys(FAULTS))("%s: the answer is kept and sent again", async (fault) => {
    const { server, openTab } = setUp();
    const tab = openTab();
    server.faults.push(FAULTS[fault]);
    edit(tab, A, "leak");
    await tab.flush();
    expect(tab).toMatchObject({ failures: 1, refusal: null });
    expect(tab.store.unsent()).toHaveLength(1);
    await vi.runAllTimersAsync();
    expect(server.text(A)).toBe("leak");
    expect(tab.failures).toBe(0);
    expect(tab.store.unsent()).toEqual([]);
  });

  test("the wait doubles up to ten seconds, and typing does not shorten it", async () => {
    const { server, openTab } = setUp();
    const tab = openTab();
    const waits = [1000, 2000, 4000, 8000, 10_000, 10_000];
    server.faults = waits.map(() => FAULTS.busy);
    edit(tab, A, "leak");
    await tab.flush();
    edit(tab, B, "crack");
    await vi.runAllTimersAsync();
    for (const [attempt, wait] of waits.entries()) {
      const waited = server.requests[attempt + 1].at - server.requests[attempt].at;
      expect(waited).toBeGreaterThanOrEqual(0.75 * wait);
      expect(waited).toBeLessThanOrEqual(wait);
    }
    expect([server.text(A), server.text(B)]).toEqual(["leak", "crack"]);
  });

  test("a request to slow down is followed by another try", async () => {
    const { server, openTab } = setUp();
    server.faults.push(refusal("too-many"));
    edit(openTab(), A, "leak");
    await vi.runAllTimersAsync();
    expect(server.text(A)).toBe("leak");
  });

  test("edits after several lost replies do not conflict with each other", async () => {
    const { server, openTab } = setUp();
    const tab = openTab();
    server.faults = [FAULTS["lost reply"], FAULTS.offline, FAULTS["lost reply"]];
    for (const text of ["1", "2", "3", "4"]) {
      edit(tab, A, text);
      await tab.flush();
    }
    expect(server.text(A)).toBe("4");
    expect(tab.store.unsent()).toEqual([]);
  });
});

describe("refusals", () => {
  test.each(["bad-request", "bad-link", "wrong-origin", "round-closed", "too-large"])(
    "%s stops the sending, and leaves the answer to download",
    async (code) => {
      const { server, openTab } = setUp();
      const tab = openTab();
      server.faults.push(refusal(code));
      edit(tab, A, "leak");
      await vi.runAllTimersAsync();
      await tab.flush();
      expect(tab.refusal.error).toBe(code);
      expect(server.requests).toHaveLength(1);
      expect(localWorkAsText(tab.storage.load(), translatorFor())).toContain(
        "Seal: Likelihood\n  I don't know\n  Reason: leak",
      );
    },
  );

  test("answers go once a closed round is open again", async () => {
    const { server, openTab } = setUp();
    const tab = openTab();
    server.faults.push(refusal("round-closed"));
    edit(tab, A, "leak");
    await tab.flush();
    await tab.refresh();
    expect(server.text(A)).toBe("leak");
  });

  test("after another device has submitted, the edit waits for a reopening", async () => {
    const { server, openTab } = setUp();
    const tab = openTab();
    await openTab().submit();
    edit(tab, A, "late");
    await tab.flush();
    await tab.flush();
    expect(tab.submission.receipt).toBe("R");
    expect(server.text(A)).toBeUndefined();
    await tab.reopen();
    expect(server.text(A)).toBe("late");
  });

  test("an invalid answer holds back the submission, but no other answer", async () => {
    const { server, openTab } = setUp();
    const tab = openTab();
    server.invalid.add(A);
    edit(tab, A, "leak");
    edit(tab, B, "crack");
    expect(await tab.submit()).toMatch(/not saved/);
    expect(server.text(B)).toBe("crack");
    expect(troubles(tab)).toEqual(["invalid"]);
    expect(server.submission).toBeNull();
  });
});

describe("conflicts", () => {
  test.each([
    ["insist", "mine"],
    ["withdraw", "theirs"],
  ])("nothing is overwritten until the expert chooses to %s", async (choice, winner) => {
    const { server, openTab } = setUp();
    const tab = openTab();
    server.saveFromOtherDevice(A, "theirs");
    for (const text of ["mi", "mine"]) {
      edit(tab, A, text);
      await tab.flush();
    }
    expect(troubles(tab)).toEqual(["conflict"]);
    expect(server.text(A)).toBe("theirs");
    tab.change((store) => store[choice](store.unsent()[0]));
    await tab.flush();
    expect(server.text(A)).toBe(winner);
    expect(tab.store.entry(A).rationale).toBe(winner);
    expect(tab.store.unsent()).toEqual([]);
  });

  test("the same answer from two devices is no conflict", async () => {
    const { server, openTab } = setUp();
    const tab = openTab();
    server.saveFromOtherDevice(A, "same");
    edit(tab, A, "same");
    await tab.flush();
    expect(tab.store.unsent()).toEqual([]);
  });
});

describe("reloads and tabs", () => {
  test("a reload brings back unsent answers and unfinished typing, to that expert only", async () => {
    const { server, openTab, reload } = setUp();
    const before = openTab();
    edit(before, A, "leak");
    before.change((store) => store.setDraft(B, { words: "6-" }));
    const tab = reload(before);
    expect(tab.store.draft(B).words).toBe("6-");
    expect(openTab("expert-2").store.localWork()).toEqual({ unsent: [], drafts: [] });
    await vi.runAllTimersAsync();
    expect(server.text(A)).toBe("leak");
  });

  test("a reload after a lost reply finds that the answer arrived", async () => {
    const { server, disk, openTab, reload } = setUp();
    const tab = openTab();
    server.faults.push(FAULTS["lost reply"]);
    edit(tab, A, "leak");
    await tab.flush();
    expect(reload(tab).store.entry(A).rationale).toBe("leak");
    expect(Object.keys(disk)).toEqual([]);
  });

  test("work from an earlier round is kept, and never sent into the next", async () => {
    const { server, openTab, reload } = setUp();
    const before = openTab();
    edit(before, A, "leak");
    server.round.id = "round-2";
    await before.refresh();
    expect(before.superseded).toBe(true);
    const tab = reload(before);
    await tab.flush();
    expect(server.entries).toEqual({});
    expect(tab.store.stranded.unsent).toMatchObject([{ rationale: "leak" }]);
  });

  test("submitting in one tab includes what waits in another", async () => {
    const { server, openTab } = setUp();
    const tab = openTab();
    edit(openTab(), A, "leak");
    expect(await tab.submit()).toBeUndefined();
    expect(server.text(A)).toBe("leak");
  });

  test("of two closed tabs' answers, the newer is saved and the older is queried", async () => {
    const { server, openTab } = setUp();
    for (const [position, tab] of [openTab(), openTab()].entries()) {
      vi.advanceTimersByTime(10);
      edit(tab, A, `tab ${position + 1}`);
      tab.stop();
    }
    const tab = openTab();
    await tab.flush();
    expect(server.text(A)).toBe("tab 2");
    expect(tab.store.unsent()).toMatchObject([
      { rationale: "tab 1", trouble: { kind: "conflict" } },
    ]);
  });
});

describe("storage", () => {
  test("when it is full, that is known, and answers are still held and sent", async () => {
    const { server, disk, openTab } = setUp();
    const tab = openTab();
    disk.setFull(true);
    edit(tab, A, "leak");
    tab.change((store) => store.setDraft(B, { words: "6-" }));
    expect(tab.storage.working).toBe(false);
    await tab.refresh();
    expect(server.text(A)).toBe("leak");
    expect(tab.store.draft(B).words).toBe("6-");
  });

  test("damaged items do not hide the sound ones", () => {
    const { disk, openTab, reload } = setUp();
    const tab = openTab();
    edit(tab, A, "leak");
    for (const text of ["{", "null", "{}"])
      disk.setItem(`credence:1:expert-1:unsent:${text}`, text);
    expect(reload(tab).store.unsent()).toMatchObject([{ rationale: "leak" }]);
  });
});
