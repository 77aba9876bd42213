import { expect, test } from "vitest";
import { stepsFor } from "@/lib/shared/workshop-steps";

const AGENDA = ["a", "b", "c"].map((key) => ({ key, title: key, trail: [] }));

/** The room is at `present`, and has left the sections in these states. */
function stepsAt(present, states, canVoteAgain = true) {
  const view = {
    ballot: present && { id: "ballot", section: { key: present }, state: states[present] },
    visited: Object.entries(states).map(([section, state]) => ({ section, state })),
    canVoteAgain,
  };
  const { main, others } = stepsFor(view, AGENDA);
  return { main: main?.command, others: others.map(({ label }) => label) };
}

test("the main button goes from the first item through closing and revealing to the next", () => {
  expect(stepsAt(null, {}).main).toEqual({ type: "move", section: "a" });
  expect(stepsAt("a", { a: "voting" }).main).toEqual({ type: "close", ballot: "ballot" });
  expect(stepsAt("a", { a: "closed" }).main).toEqual({ type: "reveal", ballot: "ballot" });
  expect(stepsAt("a", { a: "revealed" })).toEqual({
    main: { type: "move", section: "b" },
    others: ["Vote again", "Most disputed next"],
  });
});

test("the next item passes over what is done, and comes back to what was skipped", () => {
  expect(stepsAt("b", { a: "voting", b: "revealed", c: "revealed" })).toEqual({
    main: { type: "move", section: "a" },
    others: ["Vote again"],
  });
});

test("nothing is offered that the server would refuse", () => {
  const done = { a: "revealed", b: "revealed", c: "revealed" };
  expect(stepsAt("c", done, false)).toEqual({ main: undefined, others: [] });
});
