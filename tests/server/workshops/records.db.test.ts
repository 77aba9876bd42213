import { expect, test } from "vitest";
import { db } from "@/db/client";
import { addExperts } from "@/lib/server/panel/mutations";
import { snapshotStudy } from "@/lib/server/results/study-file";
import { findStudyAccess } from "@/lib/server/studies/access";
import { downloadStudyFile } from "@/lib/server/tasks/downloads";
import { importStudy } from "@/lib/server/tasks/uploads";
import { eraseExpert } from "@/lib/server/workflows/erase-expert";
import { workshopRecords } from "@/lib/server/workshops/minutes";
import { archiveOf, checkArchive } from "../../support/archive";
import { ratings, seedRoom } from "../../support/workshops";

/** Made up, and like no ordinary word. */
const NAME = "Zyxwv Qrstu";

async function heldWorkshop() {
  const room = await seedRoom();
  await addExperts(room.access, [{ name: NAME, email: "", weight: 1 }]);
  await room.move("rate/seal");
  await room.experts[0].save(ratings("seal", 2), `As ${NAME} said`);
  await room.act("close");
  const { ballot, reasons } = await room.desk();
  await room.send({ type: "hold", ballot: ballot.id, reason: reasons[0].id, held: true });
  await room.act("reveal");
  await room.experts[1].save(ratings("seal", 8));
  return room;
}

test("an archive carries the votes, what was held back, and what counts", async () => {
  const room = await heldWorkshop();
  const body = JSON.stringify(await archiveOf(room.access));
  const request = new Request("http://localhost/", { method: "POST", body });
  const { study, problems } = await importStudy(room.account, request);
  expect(problems).toEqual([]);
  const [original] = await workshopRecords(db(), room.id);
  expect(await workshopRecords(db(), study)).toEqual([
    { ...original, id: expect.any(String), endedAt: expect.any(Date) },
  ]);
  const { answers } = await snapshotStudy(await findStudyAccess(room.account, { study }));
  expect(answers).toHaveLength(6);
});

test("an archive's vote by nobody, or off its scale, is refused with its place", async () => {
  const archive = await archiveOf((await heldWorkshop()).access);
  const [first, second] = archive.rounds[0].workshops[0].ballots[0].votes;
  first.expert = "nobody";
  second.entries["rate/seal/L"].answer.points = [99];
  const { problems } = await checkArchive(archive);
  expect(problems).toHaveLength(2);
  expect(JSON.stringify(problems)).toContain("ballots");
});

test("a name in a vote's reason leaves an anonymous archive, and is erased", async () => {
  const room = await heldWorkshop();
  const request = new Request("http://localhost/?anonymous");
  const anonymous = await (await downloadStudyFile(room.access, "archive.json", request)).text();
  expect(anonymous).toContain('"ballots"');
  expect(anonymous).not.toContain("Zyxwv");
  await eraseExpert(room.access, (await room.panel()).at(-1).id);
  const [reason] = (await room.desk()).reasons;
  expect(reason).toMatchObject({ held: true, text: expect.stringMatching(/^As .+ said$/) });
  expect(JSON.stringify(await archiveOf(room.access))).not.toContain("Zyxwv");
});
