import {
  type Change,
  type ChangeResult,
  ExpertRefusal,
  REFUSAL_STATUS,
  type RefusalBody,
  type ResponseState,
  type Submission,
} from "@/lib/shared/expert-protocol";
import type { Language } from "@/lib/shared/i18n/languages";

/**
 * Each call rejects with an ExpertRefusal where trying again cannot help, and with anything else
 * where it may.
 */
export interface Transport {
  /** What the server should reply in, and write its mail in. */
  language?: Language;
  save(changes: Change[]): Promise<ChangeResult[]>;
  submit(): Promise<Submission>;
  reopen(): Promise<unknown>;
  state(): Promise<ResponseState>;
}

const TIMEOUT_MS = 20_000;
/** Browsers let a request outlive its page only up to 64 kB. */
const KEEPALIVE_CHARACTERS = 15_000;

/**
 * Where a questionnaire sends its answers, and under which name the browser keeps them meanwhile.
 */
export interface Channel {
  route: string;
  /** Absent for a facilitator, whose cookie says who they are. */
  token?: string;
  storageKey: string;
}

/** JSON from something other than Credence must not pass for a closed round, or for a receipt. */
function requireField<Reply>(reply: Reply, field: keyof Reply & string): Reply {
  if (reply[field] === undefined) throw new Error(`The reply has no ${field}.`);
  return reply;
}

export function httpTransport({ route, token }: Channel, round: string): Transport {
  async function call<Reply>(step: string, payload?: object): Promise<Reply> {
    const { language } = transport;
    const body = payload && JSON.stringify({ round, language, ...payload });
    const response = await fetch(`${route}/${step}`, {
      method: body ? "POST" : "GET",
      headers: {
        ...(token && { Authorization: `Bearer ${token}` }),
        ...(language && { "Accept-Language": language }),
        "Content-Type": "application/json",
      },
      body,
      keepalive: body !== undefined && body.length < KEEPALIVE_CHARACTERS,
      signal: AbortSignal.timeout(TIMEOUT_MS),
    });
    // A proxy's error page or a hotel's sign-in page is not JSON, and so counts as a passing fault.
    const reply: Reply & Partial<RefusalBody> = await response.json();
    if (response.ok) return reply;
    if (reply.error && REFUSAL_STATUS[reply.error] === response.status)
      throw new ExpertRefusal(reply.error, reply.message ?? "");
    throw new Error(`The server answered ${response.status}.`);
  }
  const timeZone = Intl.DateTimeFormat().resolvedOptions().timeZone;
  const transport: Transport = {
    save: async (changes) =>
      (await call<{ results: ChangeResult[] }>("answers", { changes, timeZone })).results,
    submit: async () => requireField(await call<Submission>("submit", {}), "receipt"),
    reopen: () => call("reopen", {}),
    state: async () => requireField(await call<ResponseState>("response"), "entries"),
  };
  return transport;
}

/** For the facilitator's preview: the same questionnaire, with everything kept in the page. */
export function previewTransport(initial: ResponseState): Transport {
  const state = structuredClone(initial);
  return {
    save: async (changes) =>
      changes.map(({ question, answer, rationale, revision }) => {
        state.entries[question] = { answer, rationale, revision };
        return { question, status: "saved", revision };
      }),
    submit: async () => {
      state.submission = { receipt: "PREVIEW", at: new Date().toISOString() };
      return state.submission;
    },
    reopen: async () => {
      state.submission = null;
    },
    state: async () => state,
  };
}
