import { and, eq, isNull } from "drizzle-orm";
import { type Database, db } from "@/db/client";
import { type WorkshopRow, workshops } from "@/db/schema";
import { sectionTitle } from "@/lib/engine/questions/questionnaire";
import { currentSections } from "@/lib/server/rounds/asked";
import type { StudyAccess } from "@/lib/server/studies/access";
import type {
  AgendaItem,
  ConsoleView,
  ProjectorView,
  Snapshot,
} from "@/lib/shared/workshop-protocol";
import { loadRoom } from "./room";
import { consoleView, projectorView, snapshotOf } from "./views";

export async function liveWorkshop(
  database: Database,
  studyId: string,
): Promise<WorkshopRow | undefined> {
  const [live] = await database
    .select()
    .from(workshops)
    .where(and(eq(workshops.studyId, studyId), isNull(workshops.endedAt)));
  return live;
}

export async function hasLiveWorkshop({ study }: StudyAccess): Promise<boolean> {
  return (await liveWorkshop(db(), study.id)) !== undefined;
}

/** For editors only: it names the guests who are waiting. */
export async function consoleSnapshot({ study }: StudyAccess): Promise<Snapshot<ConsoleView>> {
  return snapshotOf(await loadRoom(study.id), consoleView);
}

export async function projectorSnapshot({ study }: StudyAccess): Promise<Snapshot<ProjectorView>> {
  return snapshotOf(await loadRoom(study.id), projectorView);
}

/** What the live workshop can move to, in the questionnaire's order. Empty if none is live. */
export async function agendaOf({ study }: StudyAccess): Promise<AgendaItem[]> {
  const workshop = await liveWorkshop(db(), study.id);
  const sections = workshop ? await currentSections(db(), workshop.roundId) : [];
  return sections.map((section) => ({
    key: section.key,
    title: sectionTitle(section),
    trail: section.trail
      .filter(({ id }) => !("item" in section && id === section.item))
      .map(({ name }) => name),
  }));
}
