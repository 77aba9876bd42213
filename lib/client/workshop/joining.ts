import {
  CODE_DIGITS,
  type GuestStatus,
  JOIN_REFUSAL_STATUS,
  type JoinRefusalBody,
  type JoinRequest,
  type JoinTicket,
  WORKSHOP_ROUTES,
} from "@/lib/shared/workshop-protocol";

const TIMEOUT_MS = 10_000;

const LOOK_ALIKES: Record<string, string> = {
  o: "0",
  i: "1",
  l: "1",
  "|": "1",
  z: "2",
  s: "5",
  b: "8",
};

/** The digits that were meant, or null if the text cannot be a code. */
export function readTypedCode(text: string): string | null {
  const digits = text
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[\s\p{P}\p{Cf}]/gu, "")
    .replace(/\D/g, (character) => LOOK_ALIKES[character] ?? character);
  return digits.length === CODE_DIGITS && /^\d+$/.test(digits) ? digits : null;
}

export type JoinProblem = JoinRefusalBody["error"] | "unreachable";

export async function askToJoin(request: JoinRequest): Promise<JoinTicket | JoinProblem> {
  try {
    const response = await fetch(WORKSHOP_ROUTES.join, {
      method: "POST",
      headers: { "Content-Type": "application/json" },
      body: JSON.stringify(request),
      signal: AbortSignal.timeout(TIMEOUT_MS),
    });
    const reply: JoinTicket & JoinRefusalBody = await response.json();
    if (response.ok && reply.secret) return reply;
    return JOIN_REFUSAL_STATUS[reply.error] === response.status ? reply.error : "unreachable";
  } catch {
    return "unreachable";
  }
}

/** Null where the server could not be reached. */
export async function fetchGuestStatus({ secret }: JoinTicket): Promise<GuestStatus | null> {
  try {
    const response = await fetch(WORKSHOP_ROUTES.join, {
      headers: { Authorization: `Bearer ${secret}` },
      signal: AbortSignal.timeout(TIMEOUT_MS),
    });
    const status: GuestStatus = await response.json();
    return response.ok && status.state ? status : null;
  } catch {
    return null;
  }
}
