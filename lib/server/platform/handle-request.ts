import { randomBytes } from "node:crypto";
import type { IncomingMessage, RequestListener, ServerResponse } from "node:http";
import { CLIENT_ADDRESS_HEADER } from "./environment";
import { languageOfPage, PAGE_LANGUAGE_HEADER } from "./language";
import { log } from "./log";

// What every request passes through before Next sees it.

export interface RequestSettings {
  url: string;
  /** How many reverse proxies of one's own stand before Credence. */
  proxies: number;
  logRequests: boolean;
  dev: boolean;
}

const HEADERS = new Map([
  ["Referrer-Policy", "no-referrer"],
  ["X-Content-Type-Options", "nosniff"],
  ["X-Frame-Options", "DENY"],
  ["X-Robots-Tag", "noindex, nofollow"],
  ["Cross-Origin-Resource-Policy", "same-origin"],
]);

/** Next reads the nonce from the request's copy of this header, and gives it to its own scripts. */
function policy(dev: boolean): string {
  const nonce = `'nonce-${randomBytes(16).toString("base64")}'`;
  return [
    "default-src 'none'",
    `script-src ${nonce} 'strict-dynamic'${dev ? " 'unsafe-eval'" : ""}`,
    `style-src 'self' ${dev ? "'unsafe-inline'" : nonce}`,
    // Charts place their parts by style attributes, which cannot run or fetch anything under the
    // rest of this policy.
    "style-src-attr 'unsafe-inline'",
    ...["img-src", "font-src", "connect-src", "worker-src", "manifest-src", "form-action"].map(
      (directive) => `${directive} 'self'`,
    ),
    "base-uri 'none'",
    "frame-ancestors 'none'",
  ].join("; ");
}

/**
 * Each proxy adds whom it heard from to X-Forwarded-For. Whatever stands before those, the client
 * wrote itself.
 */
function clientAddress({ headers, socket }: IncomingMessage, proxies: number): string | undefined {
  const hops = [
    ...String(headers["x-forwarded-for"] ?? "")
      .split(",")
      .map((hop) => hop.trim()),
    socket.remoteAddress,
  ];
  return hops.at(-1 - proxies) || socket.remoteAddress;
}

/**
 * Only the parts that the application itself names, since a mistyped link is still nearly a secret.
 */
function loggedPath(url: string): string {
  const [path = ""] = url.split("?");
  return (
    /^\/(e|setup|password)\//.exec(path)?.[0].concat("[link]") ??
    path.replace(/[0-9a-f]{20,}/gi, "[link]").slice(0, 200)
  );
}

function logWhenDone(
  { method, url = "" }: IncomingMessage,
  response: ServerResponse,
  all: boolean,
): void {
  const start = performance.now();
  response.once("close", () => {
    const status = response.statusCode;
    if (all || status >= 500)
      log(status >= 500 ? "error" : "info", "request", {
        method,
        path: loggedPath(url),
        status,
        ms: Math.round(performance.now() - start),
      });
  });
}

export function handleRequest(
  { url, proxies, logRequests, dev }: RequestSettings,
  handle: RequestListener,
): RequestListener {
  const { host, protocol } = new URL(url);
  return (request, response) => {
    const { headers } = request;
    headers[CLIENT_ADDRESS_HEADER] = clientAddress(request, proxies);
    headers[PAGE_LANGUAGE_HEADER] = languageOfPage(request);
    // Next refuses an action whose Origin is not this host, and proxies often drop the port or send
    // a name of their own.
    if (headers.origin === url) headers["x-forwarded-host"] = host;
    headers["content-security-policy"] = policy(dev);
    for (const [name, value] of HEADERS) response.setHeader(name, value);
    response.setHeader("Content-Security-Policy", headers["content-security-policy"]);
    if (protocol === "https:") response.setHeader("Strict-Transport-Security", "max-age=31536000");
    logWhenDone(request, response, logRequests);
    handle(request, response);
  };
}
