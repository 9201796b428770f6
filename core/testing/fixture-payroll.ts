const base64 = (text) => Buffer.from(text).toString("base64");

/** Makes a small payroll that has every type of run and every kind of stored value, to be saved as a fixture. */
export async function fillFixture(call, path) {
  const resave = async (read, save, changes = {}, input = {}) =>
    call(save, { ...(await call(read, input)), ...changes });
  const key = (employeeId, ...lines) => call("hours.setLines", { employeeId, lines });
  const pay = async (setUp) => {
    await call("runs.calculate", setUp);
    return (await call("runs.post", {})).name;
  };
  await call("payroll.createSample", { path, employees: 12, runs: 3 });
  await call("bank.export", {});
  await call("journal.export", {});
  await call("cheques.print", { firstNumber: 1, withDeposits: true });

  const employees = "Employee,Surname,Province,Hourly rate,SIN\nF1,Lebœuf,QC,31.25,046454286\n";
  await call("imports.run", { kind: "employees", base64: base64(employees) });
  await call("imports.run", { kind: "opening-balances", base64: base64("Employee,REG,QPP,EI\nF1,4000,235.04,52\n") });
  await call("imports.run", { kind: "hours", base64: base64("Employee,REG,OT\nF1,80,4.5\n") });
  const fourth = await pay({});
  await key(2, { code: "BONUS", amount: 150_000 });
  await pay({ type: "additional" });
  await key(3, { code: "BONUS", amount: 40_000 });
  await pay({ type: "manual", employeeIds: [3], chequeNumber: "900" });
  await pay({ type: "reversal", reverses: fourth, employeeIds: [4] });
  await call("hours.saveThisPay", {
    employeeId: 5,
    overrides: { deductions: [{ code: "ADVANCE", deduction: 20_000 }] },
  });
  await pay({ type: "advance", employeeIds: [5] });
  await pay({ type: "extra", employeeIds: [1] });
  const changes = [{ role: "earning", code: "BONUS", amount: 12_345 }];
  await call("totals.adjust", { date: "2026-03-02", reason: "A gift", entries: [{ employeeId: 6, changes }] });
  await pay({});

  await resave("yearEnd.setUp", "yearEnd.saveSetUp", { dentalCode: "3" }, { year: 2026 });
  await call("slips.create", { year: 2026 });
  const { id } = (await call("slips.list", { year: 2026 })).slips.find(({ form }) => form === "T4");
  const { content, version } = await call("slips.get", { id });
  await call("slips.save", {
    id,
    version,
    content: { ...content, boxes: { ...content.boxes, 46: 5000 } },
    reason: "A donation",
  });
  await call("slips.export", { year: 2026 });
  await call("slips.markFiled", { id: 1 });
  await call("yearEnd.tick", { year: 2026, step: "boxes" });
  await call("roe.issue", { employeeIds: [1], reason: "A00" });
  await call("roe.start", { employeeId: 2, reason: "E00" });

  await call("groups.save", { name: "Quebec", provinces: ["QC"] });
  await call("classes.save", { name: "Seasonal", department: "Yard" });
  await call("users.save", { id: "clerk", privileges: ["hours.key"] });
  await call("customReports.save", { name: "Names", source: "employees", columns: [{ formula: "Name" }] });
  await call("exports.saveProfile", { name: "Numbers", columns: [{ field: "EE-NUMBER" }] });
  await call("imports.saveProfile", { name: "Clock", kind: "hours" });
  await call("reports.remember", { name: "register", layout: { type: "large" } });
  await resave("cheques.setUp", "cheques.saveSetUp");
  await resave("stubs.setUp", "stubs.saveSetUp");
  await call("backups.savePolicy", { keep: 3 });
  await call("rates.install", { base64: (await call("rates.export", { id: "2026-07" })).base64, confirmed: true });
  await call("rates.complete", { year: 2027, source: "Made up", assessableMaximum: { MB: "175000" }, confirmed: true });

  // Changes that leave a copy of the past behind.
  const dues = (await call("codes.list", {})).find(({ code }) => code === "RRSP");
  await call("codes.save", { ...dues, taxTreatment: "rpp" });
  await resave("company.earningsTable", "company.saveEarningsTable");
  await resave(
    "employees.get",
    "employees.change",
    { department: "Yard", terminationDate: "2026-02-02", rehireDate: "2026-02-09" },
    { id: 8 },
  );
  await resave("employees.get", "employees.change", { terminationDate: "2026-09-30" }, { id: 8 });
  await resave("company.get", "company.save", { frequency: "weekly" });
  await call("hours.saveThisPay", {
    employeeId: 9,
    lines: [{ code: "BONUS", amount: 5000 }],
    overrides: { message: "Thanks" },
    forThisRun: true,
  });

  // An open run of another type, with the normal run waiting behind it and changes keyed for the next pay.
  await call("runs.setUp", { message: "Happy spring" });
  await call("runs.setUp", { type: "additional" });
  await key(2, { code: "BONUS", amount: 10_000 });
  await call("hours.saveThisPay", { employeeId: 7, overrides: { statutory: { federalTax: 10_000 } } });
}
