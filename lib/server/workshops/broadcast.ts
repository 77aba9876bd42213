import { type EventStream, openEventStream } from "@/lib/server/platform/event-stream";
import { log } from "@/lib/server/platform/log";
import { subscribe } from "@/lib/server/platform/notifications";
import { HEARTBEAT_MS } from "@/lib/shared/workshop-protocol";
import { markSeen } from "./presence";
import { loadRoom, type Room, type RoomState } from "./room";
import { phoneView, snapshotOf } from "./views";

// Each instance reads a room once for each change, and sends every stream its own view of it.

/** Votes and arrivals within this time make one update. */
const GATHER_MS = 250;
const RETRY_MS = 1_000;

export interface Phone {
  expertId: string;
  linkVersion: number;
}

/** A console or a projector. */
export interface Screen {
  accountId: string;
  view(room: Room): object;
  /** Asked before anything is sent, since a role or a sign-in can end at any time. */
  isAllowed(): Promise<boolean>;
}

interface Reader {
  stream: EventStream;
  lastSent?: string;
}

function sendIfChanged(reader: Reader, text: string): void {
  if (text !== reader.lastSent) reader.stream.send("view", text);
  reader.lastSent = text;
}

class Broadcast {
  private readonly phones = new Map<Phone, Reader>();
  private readonly screens = new Map<Screen, Reader>();
  private readonly unsubscribe: () => void;
  private readonly heartbeat: NodeJS.Timeout;
  private timer?: NodeJS.Timeout;
  private isUpdating = false;
  private isStale = false;
  private isAccessCheckDue = false;
  private workshopId?: string;

  constructor(private readonly studyId: string) {
    this.unsubscribe = subscribe(studyId, (urgency) =>
      urgency === "now" ? this.update() : this.updateIn(GATHER_MS),
    );
    this.heartbeat = setInterval(() => this.beat(), HEARTBEAT_MS).unref();
  }

  add(audience: Phone | Screen): Response {
    const readers: Map<Phone | Screen, Reader> =
      "expertId" in audience ? this.phones : this.screens;
    const holder = "expertId" in audience ? audience.expertId : audience.accountId;
    try {
      const stream = openEventStream(`${this.studyId} ${holder}`, () => {
        readers.delete(audience);
        this.stopIfUnread();
      });
      readers.set(audience, { stream });
      this.update();
      return stream.response;
    } finally {
      this.stopIfUnread();
    }
  }

  private stopIfUnread(): void {
    if (this.phones.size + this.screens.size > 0) return;
    this.unsubscribe();
    clearInterval(this.heartbeat);
    clearTimeout(this.timer);
    if (broadcasts.get(this.studyId) === this) broadcasts.delete(this.studyId);
  }

  /** Also catches what sends no notice: who has left, an expired code, a reworded item. */
  private async beat(): Promise<void> {
    for (const { stream } of [...this.phones.values(), ...this.screens.values()])
      stream.send("ping", "{}");
    const experts = [...this.phones.keys()].map(({ expertId }) => expertId);
    // A failure here is the database's, and the update reports it.
    if (this.workshopId) await markSeen(this.workshopId, experts).catch(() => {});
    this.isAccessCheckDue = true;
    await this.update();
  }

  private updateIn(delayMs: number): void {
    this.timer ??= setTimeout(() => this.update(), delayMs).unref();
  }

  /** One at a time, so that no stream gets an older view after a newer. */
  private async update(): Promise<void> {
    clearTimeout(this.timer);
    this.timer = undefined;
    this.isStale = true;
    if (this.isUpdating) return;
    this.isUpdating = true;
    try {
      while (this.isStale && this.phones.size + this.screens.size > 0) {
        this.isStale = false;
        await this.sendViews();
      }
    } catch (error) {
      log("warn", "workshop.unreadable", {}, error);
      this.updateIn(RETRY_MS);
    } finally {
      this.isUpdating = false;
    }
  }

  private async sendViews(): Promise<void> {
    // Whoever connects during the reading waits for the next, which is sure to know of them.
    const phones = [...this.phones];
    const screens = [...this.screens];
    const state = await loadRoom(this.studyId);
    const checksAccess = this.isAccessCheckDue;
    this.isAccessCheckDue = false;
    this.workshopId = state.room?.id;
    sendToPhones(state, phones);
    for (const [screen, reader] of screens) {
      const text = JSON.stringify(snapshotOf(state, screen.view));
      if (text === reader.lastSent && !checksAccess) continue;
      if (await screen.isAllowed()) sendIfChanged(reader, text);
      else reader.stream.close();
    }
  }
}

function sendToPhones(state: RoomState, phones: readonly [Phone, Reader][]): void {
  const { version, room } = state;
  // Phones differ only in a few flags, so most share one text.
  const texts = new Map<string, string>();
  for (const [{ expertId, linkVersion }, reader] of phones) {
    if (!room) sendIfChanged(reader, JSON.stringify({ version, workshop: null }));
    if (!room || room.seats.get(expertId)?.linkVersion !== linkVersion) {
      reader.stream.close();
      continue;
    }
    const workshop = phoneView(room, expertId);
    const flags = JSON.stringify({ ...workshop, ballot: undefined });
    const text = texts.get(flags) ?? JSON.stringify({ version, workshop });
    texts.set(flags, text);
    sendIfChanged(reader, text);
  }
}

// Each of Next's bundles has its own copy of this module.
const shared = globalThis as { credenceBroadcasts?: Map<string, Broadcast> };
shared.credenceBroadcasts ??= new Map();
const broadcasts = shared.credenceBroadcasts;

/** A stream of this audience's views. A phone's ends with the workshop, or with its link. */
export function streamViews(studyId: string, audience: Phone | Screen): Response {
  const broadcast = broadcasts.get(studyId) ?? new Broadcast(studyId);
  broadcasts.set(studyId, broadcast);
  return broadcast.add(audience);
}
