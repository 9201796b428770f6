import { once } from "node:events";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { request } from "node:http";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { expect, onTestFinished, test } from "vitest";
import { scratchFolder } from "../core/testing/payroll.ts";
import { LARGEST_REQUEST_BYTES } from "./server.ts";
import { startApp, tamarackIn } from "./testing/tamarack.ts";

async function served(...args) {
  const folder = scratchFolder();
  const app = await startApp(folder, ...args);
  onTestFinished(app.stop);
  const { hostname, port, pathname } = new URL(app.address);
  /** `fetch` would not send a wrong Host, or a path as it is written. */
  async function ask(path, { body, ...options } = {}) {
    const [response] = await once(request({ hostname, port, path, ...options }).end(body), "response");
    return { status: response.statusCode, headers: response.headers, body: await text(response) };
  }
  const call = (name, input, headers) =>
    ask(`${pathname}api/${name}`, { method: "POST", body: JSON.stringify(input), headers });
  return { ...app, folder, base: pathname, ask, call };
}

test("the address is on loopback, with a new token at each launch", async () => {
  const [first, second] = [await served("serve"), await served("serve")];
  expect(first.address).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/[\w-]{32}\/$/);
  expect(first.base).not.toBe(second.base);
  const page = await first.ask(first.base);
  expect([page.status, page.headers["content-security-policy"]]).toEqual([
    200,
    expect.stringContaining("script-src 'self';"),
  ]);
  expect((await first.ask(second.base)).status).toBe(403);
});

test("a request without the token, or with another Host or Origin, is refused", async () => {
  const { ask, call } = await served("serve");
  expect((await call("payroll.current", {})).body).toBe('{"result":null}');
  const refused = [
    await ask("/"),
    await ask("/api/payroll.current", { method: "POST" }),
    await call("payroll.current", {}, { Host: "elsewhere.test" }),
    await call("payroll.current", {}, { Origin: "http://elsewhere.test" }),
    await call("payroll.current", {}, { Origin: "null" }),
  ];
  expect(refused.map(({ status }) => status)).toEqual([403, 403, 403, 403, 403]);
});

test("only the app's own files are served, and a bad request leaves the server running", async () => {
  const { ask, call, base } = await served("serve");
  const post = (body, headers) => ask(`${base}api/payroll.current`, { method: "POST", body, headers });
  const large = Buffer.alloc(LARGEST_REQUEST_BYTES + 1, " ");
  const answers = [
    await ask(`${base}../node/cli.js`),
    await ask(`${base}api/payroll.current`),
    await post("{"),
    await post(large),
    await post(large, { "Transfer-Encoding": "chunked" }),
    await call("payroll.current", {}),
  ];
  expect(answers.map(({ status }) => status)).toEqual([404, 405, 400, 413, 413, 200]);
});

test("a tab that shows another payroll than the open one is refused", async () => {
  const { call, folder } = await served("serve");
  const [first, second] = ["a.payroll", "b.payroll"].map((name) => join(folder, name));
  for (const path of [first, second]) await call("payroll.createSample", { path, employees: 1, runs: 0 });
  const calculateIn = async (payroll) => (await call(`runs.calculate?${new URLSearchParams({ payroll })}`, {})).status;
  expect([await calculateIn(first), await calculateIn(second)]).toEqual([409, 200]);
});

test("long work reports its progress and can be cancelled", async () => {
  const { address, folder } = await served("serve");
  const path = join(folder, "large.payroll");
  const options = {
    method: "POST",
    headers: { Accept: "application/x-ndjson" },
    body: JSON.stringify({ path, employees: 2000, runs: 30 }),
  };
  const reader = (await fetch(`${address}api/payroll.createSample?id=work`, options)).body
    .pipeThrough(new TextDecoderStream())
    .getReader();
  expect((await reader.read()).value).toMatch(/^\{"progress":\[\d+,31\]\}/);
  await fetch(`${address}cancel/work`, { method: "POST" });
  let rest = "";
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) rest += chunk.value;
  expect([JSON.parse(rest.trim().split("\n").at(-1)).error.code, existsSync(path)]).toEqual(["cancelled", false]);
});

// Only Linux can be without a display.
test.runIf(process.platform === "linux")("with no display, the app says so and serves a browser", async () => {
  const { ask, base, messages } = await served();
  expect([(await ask(base)).status, messages()]).toEqual([200, expect.stringMatching(/no display/)]);
});

test("a long report is the same file by the route, on disk and printed, and a refusal leaves no part of one", async () => {
  const { folder, call } = await served("serve");
  const path = join(folder, "a.payroll");
  await call("payroll.createSample", { path, employees: 150, runs: 1 });
  const { result } = JSON.parse((await call("reports.render", { name: "stubs", format: "csv" })).body);
  const bytes = Buffer.from(result.base64, "base64");
  const report = (name, ...more) => tamarackIn(folder)("report", path, name, "--format", "csv", ...more);
  expect(bytes.length).toBeGreaterThan(100_000);
  expect(report("stubs").stdout).toBe(bytes.toString());
  expect([report("stubs", "--out", "out.csv").status, report("nothing", "--out", "out.txt").status]).toEqual([0, 1]);
  expect(readFileSync(join(folder, "out.csv")).equals(bytes)).toBe(true);
  expect(readdirSync(folder).filter((name) => name.startsWith("out."))).toEqual(["out.csv"]);
});
