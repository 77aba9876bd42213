import type {
  BallotView,
  ConsoleView,
  PhoneView,
  ProjectorView,
  Snapshot,
  Tally,
} from "@/lib/shared/workshop-protocol";
import { reasonsIn, votesInTime } from "./reveal";
import type { Room, RoomState } from "./room";

// What each audience may see of a room. Every field is picked by name, so none gets out unasked.

export function snapshotOf<View>(
  { version, room }: RoomState,
  view: (room: Room) => View,
): Snapshot<View> {
  return { version, workshop: room && view(room) };
}

function tallyOf(seats: Room["seats"]): Tally {
  const panel = [...seats.values()];
  return {
    answered: panel.filter(({ answered }) => answered).length,
    expected: panel.filter(({ asked, here, hasVoted }) => hasVoted || (asked && here)).length,
  };
}

export function phoneView(room: Room, expertId: string): PhoneView {
  const { id, round, seats, ballot, proposing } = room;
  const seat = seats.get(expertId);
  if (!seat?.attending)
    return {
      id,
      round,
      attending: false,
      ballot: null,
      asked: false,
      answered: false,
      voted: false,
      late: false,
      proposing,
    };
  const { asked, answered, hasVoted: voted, late } = seat;
  const tally = answered ? tallyOf(seats) : undefined;
  return { id, round, attending: true, ballot, asked, answered, voted, late, tally, proposing };
}

export function projectorView({ id, title, invitation, seats, ballot }: Room): ProjectorView {
  const panel = [...seats.values()];
  return {
    id,
    title,
    invitation,
    here: panel.filter(({ here }) => here).length,
    ballot,
    tally: tallyOf(seats),
  };
}

/** A second try at calibration, after seeing the others', would earn weight that is not one's own. */
export function canVoteAgain({ state, section }: Pick<BallotView, "state" | "section">): boolean {
  return state === "revealed" && section.kind !== "seed";
}

export function consoleView(room: Room): ConsoleView {
  const { ballot, votes } = room;
  const visited = new Map(
    room.ballots.map(({ section, vote, state }) => [section, { section, vote, state }]),
  );
  return {
    ...projectorView(room),
    round: room.round,
    startedAt: room.startedAt,
    panel: [...room.seats.values()].map(({ id, name, attending, here, asked, answered }) => ({
      id,
      name,
      attending,
      here,
      asked,
      answered,
    })),
    waiting: room.waiting,
    reasons: ballot && ballot.state !== "voting" ? reasonsIn(ballot.section, votes) : [],
    voters: votesInTime(votes).length,
    canVoteAgain: ballot !== null && canVoteAgain(ballot),
    agreed: room.agreed,
    resultsUse: room.resultsUse,
    visited: [...visited.values()],
  };
}
