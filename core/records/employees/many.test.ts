import { expect, test } from "vitest";
import { hourly, newPayroll, refusalOf, salaried } from "../../testing/payroll.ts";

async function threePeople() {
  const payroll = await newPayroll();
  const people = [
    await payroll.hire(hourly("17.65", { department: "Shop" })),
    await payroll.hire(hourly("20", { department: "Yard" })),
    await payroll.hire(salaried(200_000, { department: "shop", province: "BC" })),
  ];
  return { payroll, people, read: (index) => payroll.call("employees.get", { id: people[index].id }) };
}

test("a group is those who meet its conditions, and those who are named", async () => {
  const { payroll, people } = await threePeople();
  const members = async (group) =>
    (await payroll.call("employees.list", { groupId: (await payroll.call("groups.save", group)).id })).map(
      ({ number }) => number,
    );
  expect(await members({ name: "Shop", departments: ["Shop"] })).toEqual(["1", "3"]);
  expect(
    await members({ name: "Mixed", departments: ["Shop"], provinces: ["BC"], employeeIds: [people[1].id] }),
  ).toEqual(["2", "3"]);
  expect(await members({ name: "Empty" })).toEqual([]);
  expect((await refusalOf(members({ name: "shop" }))).field).toBe("name");
});

test("a raise for many is previewed, then made, and is not made twice", async () => {
  const { payroll, read } = await threePeople();
  const request = { change: { kind: "raise", code: "REG", how: "percent", figure: "2.5", from: "2026-02-01" } };
  const preview = await payroll.call("employees.previewMany", request);
  expect([preview, (await read(0)).version]).toMatchObject([
    {
      changed: [
        { before: "17.65", after: "18.09" },
        { before: "20.00", after: "20.50" },
      ],
      unchanged: 1,
    },
    1,
  ]);
  expect(await payroll.call("employees.changeMany", request)).toEqual(preview);
  expect((await read(0)).earnings).toMatchObject([{ rate: "17.65", changes: [{ from: "2026-02-01", rate: "18.09" }] }]);
  expect((await payroll.call("employees.changeMany", request)).changed).toEqual([]);
});

test("fields, deductions and accumulators change for many, all or none", async () => {
  const { payroll, people, read } = await threePeople();
  const change = (wanted) =>
    payroll.call("employees.changeMany", { employeeIds: [people[0].id, people[2].id], change: wanted });
  await change({ kind: "field", field: "department", value: "Mill" });
  await change({ kind: "give-deduction", code: "DUES" });
  await change({ kind: "give-accumulator", code: "VACATION", rate: "6" });
  expect(await read(2)).toMatchObject({
    department: "Mill",
    deductions: [{ code: "DUES" }],
    accumulators: [{ rate: "6" }],
  });
  await change({ kind: "remove", code: "DUES" });
  expect([(await read(2)).deductions, (await read(1)).version]).toEqual([[], 1]);
  await payroll.change(people[2], hourly("5"));
  expect(
    (await refusalOf(change({ kind: "raise", code: "REG", how: "add", figure: "-6", from: "2026-02-01" }))).message,
  ).toMatch(/Employee 3/);
  expect((await read(0)).earnings[0].changes).toEqual([]);
});

test("a class fills in a new employee", async () => {
  const payroll = await newPayroll();
  const { id } = await payroll.call("classes.save", {
    name: "Shop",
    department: "Shop",
    earnings: [{ code: "REG" }],
    deductions: [{ code: "DUES" }],
  });
  expect(await payroll.call("employees.blank", { classId: id })).toMatchObject({
    department: "Shop",
    earnings: [{ code: "REG" }],
    deductions: [{ code: "DUES" }],
    accumulators: [],
  });
  expect((await refusalOf(payroll.call("classes.save", { name: "Bad", earnings: [{ code: "DUES" }] }))).field).toBe(
    "earnings",
  );
});

test("custom fields are checked by type, and one that holds a value cannot be removed", async () => {
  const payroll = await newPayroll();
  const setFields = (...keys) =>
    payroll.setUp("company.customFields", "company.saveCustomFields", {
      fields: keys.map((key) => ({ key, name: key })),
    });
  await setFields("text1", "number1", "date1");
  expect(
    (await refusalOf(payroll.hire({ custom: { number1: "ten", date1: "2026-02-30", text9: "x" } }))).problems.map(
      ({ field }) => field,
    ),
  ).toEqual(["custom.number1", "custom.date1", "custom.text9"]);
  await payroll.hire({ custom: { date1: "2026-02-03", text1: "" } });
  await setFields("date1");
  expect((await refusalOf(setFields())).message).toMatch(/has a value in date1/);
});
