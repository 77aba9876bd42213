import { runCommand } from "@/lib/server/workshops/commands";
import { phoneSnapshot, runPhoneCommand } from "@/lib/server/workshops/phone";
import { consoleSnapshot, projectorSnapshot } from "@/lib/server/workshops/queries";
import { seedStudy, value } from "./studies";

/** An item's three ratings, all at one point. */
export const ratings = (item, point) =>
  Object.fromEntries(["L", "C", "P"].map((scale) => [`rate/${item}/${scale}`, value(point)]));

/** A made-up study with a live workshop, which its first `attending` experts have joined. */
export async function seedRoom({ attending = Infinity, ...options } = {}) {
  return openRoom(await seedStudy({ experts: 3, ...options }), attending);
}

export async function openRoom(study, attending = Infinity) {
  const send = (command) => runCommand(study.access, command);
  const desk = async () => (await consoleSnapshot(study.access)).workshop;
  await send({ type: "start", round: study.round.id });
  for (const { token } of study.experts.slice(0, attending))
    await runPhoneCommand(token, { type: "attend" });
  /** Sends each of these commands for the ballot on show. */
  const act = async (...types) => {
    for (const type of types) await send({ type, ballot: (await desk()).ballot.id });
  };
  return {
    ...study,
    send,
    desk,
    act,
    move: (section) => send({ type: "move", section }),
    projector: async () => (await projectorSnapshot(study.access)).workshop,
    phone: async ({ token }) => (await phoneSnapshot(token)).workshop,
    confirm: async ({ token }) =>
      runPhoneCommand(token, { type: "confirm", ballot: (await desk()).ballot.id }),
  };
}

/** The snapshots in a stream's body, as they arrive. */
export async function* snapshotsIn(body) {
  const decoder = new TextDecoder();
  let rest = "";
  for await (const chunk of body) {
    const events = (rest + decoder.decode(chunk, { stream: true })).split("\n\n");
    rest = events.pop();
    for (const event of events)
      if (event.startsWith("event: view")) yield JSON.parse(event.slice(event.indexOf("{")));
  }
}
