import { isIPv6 } from "node:net";
import { resolve } from "node:path";
import { defaultDataFolder } from "@/db/embedded/folder";
import { parseCommandLine, UsageError } from "./errors";

export interface ServeOptions {
  host: string;
  port: number;
  url?: string;
  data: string;
  dev: boolean;
  databaseUrl?: string;
}

const TEXT = { type: "string" } as const;

/** A flag wins over its environment variable. An empty variable counts as not set. */
export function readServeOptions(args: string[], env: Record<string, string | undefined>): ServeOptions {
  const { values } = parseCommandLine({
    args,
    options: { host: TEXT, port: TEXT, url: TEXT, data: TEXT, dev: { type: "boolean" } },
  });
  const port = values.port ?? (env.CREDENCE_PORT || env.PORT || "3000");
  if (!/^\d{1,5}$/.test(port) || Number(port) > 65_535)
    throw new UsageError(`The port must be a number from 0 to 65535, not "${port}".`);
  const url = values.url ?? env.CREDENCE_URL;
  checkSecrets(env);
  return {
    host: values.host || env.CREDENCE_HOST || "127.0.0.1",
    port: Number(port),
    url: url ? readPublicUrl(url) : undefined,
    data: resolve(values.data || env.CREDENCE_DATA || defaultDataFolder()),
    dev: values.dev ?? false,
    databaseUrl: env.DATABASE_URL || undefined,
  };
}

function readPublicUrl(text: string): string {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (url && /^https?:$/.test(url.protocol) && url.href === `${url.origin}/`) return url.origin;
  throw new UsageError(`The URL must look like https://credence.example.org, with no path, not "${text}".`);
}

/** These may hold passwords, so the messages do not repeat them. */
function checkSecrets({
  DATABASE_URL,
  SMTP_URL,
  MAIL_FROM,
  CREDENCE_SECRET,
}: Record<string, string | undefined>): void {
  if (DATABASE_URL && !/^postgres(ql)?:\/\//.test(DATABASE_URL)) {
    throw new UsageError("DATABASE_URL must look like postgres://user:password@host:5432/database.");
  }
  if (SMTP_URL && !(/^smtps?:\/\/./.test(SMTP_URL) && URL.canParse(SMTP_URL))) {
    throw new UsageError("SMTP_URL must look like smtp://user:password@host:587 or smtps://user:password@host:465.");
  }
  if (MAIL_FROM && !/^[^\s@<>]+@[^\s@<>]+$/.test(MAIL_FROM))
    throw new UsageError("MAIL_FROM must be one plain e-mail address.");
  if (CREDENCE_SECRET && CREDENCE_SECRET.length < 32)
    throw new UsageError("CREDENCE_SECRET must have at least 32 characters.");
}

/** The address to print when no --url is given. */
export function localUrl(host: string, port: number): string {
  if (["127.0.0.1", "0.0.0.0", "::"].includes(host)) return `http://localhost:${port}`;
  return `http://${isIPv6(host) ? `[${host}]` : host}:${port}`;
}
