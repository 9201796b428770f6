import { randomBytes, randomUUID, timingSafeEqual } from "node:crypto";
import { once } from "node:events";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { LARGEST_IMPORT_BYTES } from "../core/values/limits.ts";
import { Refusal, type RefusalCode } from "../core/values/refusal.ts";
import { t } from "../core/values/translate.ts";
import type { Core } from "../host/client.ts";
import { refusalOf } from "../host/faults.ts";
import { type Page, SAFE_HEADERS } from "../host/pages.ts";

const LOOPBACK = "127.0.0.1";
/** The largest request that is accepted: enough for the largest import, in base 64. */
export const LARGEST_REQUEST_BYTES = Math.ceil((LARGEST_IMPORT_BYTES * 4) / 3 / 2 ** 20 + 5) * 2 ** 20;
const PROGRESS_STREAM = "application/x-ndjson";
const STATUSES: Partial<Record<RefusalCode, number>> = {
  "signed-out": 403,
  forbidden: 403,
  "not-found": 404,
  conflict: 409,
  internal: 500,
};

class Rejection extends Refusal {
  readonly status: number;
  constructor(status: number, message: string) {
    super(status === 403 ? "forbidden" : status === 404 ? "not-found" : "invalid", message);
    this.status = status;
  }
}

const sameSecret = (given: Buffer, secret: Buffer): boolean =>
  given.length === secret.length && timingSafeEqual(given, secret);

/** The path below the token, for a request from this app's own page or from a local program that was given the address. */
function authorizedPath(request: IncomingMessage, token: string): string {
  const hosts = [LOOPBACK, "localhost"].map((name) => `${name}:${request.socket.localPort}`);
  const { host = "", origin } = request.headers;
  const [, given = "", ...rest] = (request.url ?? "").split("?")[0]?.split("/") ?? [];
  if (
    hosts.includes(host) &&
    (origin === undefined || origin === `http://${host}`) &&
    sameSecret(Buffer.from(given), Buffer.from(token))
  ) {
    return rest.length > 0 ? `/${rest.join("/")}` : "";
  }
  throw new Rejection(403, t("Open the address that Tamarack printed when it started."));
}

async function readJson(request: IncomingMessage): Promise<unknown> {
  const tooLarge = new Rejection(
    413,
    t("The request is larger than {{most}} MB.", { most: LARGEST_REQUEST_BYTES / 2 ** 20 }),
  );
  if (Number(request.headers["content-length"]) > LARGEST_REQUEST_BYTES) throw tooLarge;
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of request.iterator({ destroyOnReturn: false })) {
    size += chunk.length;
    if (size > LARGEST_REQUEST_BYTES) throw tooLarge;
    chunks.push(chunk);
  }
  try {
    return size === 0 ? {} : JSON.parse(Buffer.concat(chunks).toString());
  } catch {
    throw new Rejection(400, t("The request is not valid JSON."));
  }
}

function sendJson(response: ServerResponse, status: number, body: object): void {
  response.writeHead(status, { ...SAFE_HEADERS, "Content-Type": "application/json" }).end(JSON.stringify(body));
}

async function answerCall(core: Core, name: string, request: IncomingMessage, response: ServerResponse): Promise<void> {
  const query = new URLSearchParams(request.url?.split("?")[1]);
  const call = {
    id: query.get("id") ?? randomUUID(),
    name,
    input: await readJson(request),
    payroll: query.get("payroll") ?? undefined,
    tab: query.get("tab")?.slice(0, 100),
    wantsChanges: query.has("changes"),
  };
  if (request.headers.accept !== PROGRESS_STREAM) {
    const outcome = await core.call(call);
    return sendJson(response, "error" in outcome ? (STATUSES[outcome.error.code] ?? 400) : 200, outcome);
  }
  response.writeHead(200, { ...SAFE_HEADERS, "Content-Type": PROGRESS_STREAM });
  const outcome = await core.call(call, (...progress) => response.write(`${JSON.stringify({ progress })}\n`));
  response.end(`${JSON.stringify(outcome)}\n`);
}

export interface Host {
  address: string;
  close(): void;
}

/** Serves the app on loopback. The token is the first part of every path, and is new at each launch. */
export async function serve(core: Core, findPage: (name: string) => Page | undefined, port: number): Promise<Host> {
  const token = randomBytes(24).toString("base64url");

  async function answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const path = authorizedPath(request, token);
    const [, route, argument = ""] = /^\/(api|cancel)\/([^/]+)$/.exec(path) ?? [];
    if (request.method !== (route ? "POST" : "GET")) throw new Rejection(405, t("Commands take POST, and pages GET."));
    if (route === "api") return answerCall(core, argument, request, response);
    if (route === "cancel") {
      core.cancel(argument);
      return sendJson(response, 200, { result: null });
    }
    if (path === "") return void response.writeHead(308, { ...SAFE_HEADERS, Location: `/${token}/` }).end();
    const page = findPage(path.slice(1));
    if (!page) throw new Rejection(404, t("There is no such page."));
    response.writeHead(200, page.headers).end(page.body);
  }

  const server = createServer((request, response) => {
    answer(request, response).catch((error: unknown) => {
      if (response.headersSent) return void response.destroy();
      // What is left of the body is dropped, not kept, so that the sender can still read the answer.
      request.resume();
      sendJson(response, error instanceof Rejection ? error.status : 500, { error: refusalOf(error) });
    });
  });
  await once(server.listen(port, LOOPBACK), "listening").catch(() => {
    throw new Refusal(
      "conflict",
      t("Port {{port}} is in use or not allowed. Choose another, or leave it out.", { port }),
    );
  });
  return {
    address: `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/${token}/`,
    close: () => server.close().closeAllConnections(),
  };
}
