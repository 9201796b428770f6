/** The day on which fixtures are written and read, so that reports "as of today" agree. */
export const FIXTURE_DAY = "2026-12-21";

/** Every figure that a payroll gives: each report, each run's review and steps, each employee's totals, slips and ROEs. */
export async function figuresOf(call) {
  const figures = {};
  const note = async (command, input, part = (result) => result) => {
    figures[`${command} ${JSON.stringify(input)}`] = part(await call(command, input));
  };
  const tables = ({ base64 }) => JSON.parse(Buffer.from(base64, "base64").toString()).tables;
  const runs = (await call("runs.list", {})).filter(({ status }) => status === "posted");
  const lastPayRun = runs.find(({ type }) => type === "normal").name;
  for (const { name, period } of await call("reports.list", {})) {
    // The audit trail gains an entry with every report that is made.
    if (name === "audit-trail") continue;
    const choices =
      period === "run" ? runs.map((run) => ({ run: run.name })) : [period === "span" ? { year: 2026 } : {}];
    for (const choice of choices) await note("reports.render", { name, format: "json", ...choice }, tables);
  }
  for (const { name: run } of runs) await note("runs.review", { run }, ({ payments }) => payments);
  for (const { employeeId } of (await call("runs.review", { run: lastPayRun })).payments)
    await note("runs.explain", { run: lastPayRun, employeeId });
  for (const { id } of await call("employees.list", {})) {
    await note("employees.get", { id });
    await note("runs.history", { employeeId: id });
  }
  await note("slips.list", { year: 2026 }, ({ slips }) => slips);
  for (const { id } of (await call("roe.list", {})).records) await note("roe.get", { id }, ({ blocks }) => blocks);
  return JSON.parse(JSON.stringify(figures));
}
