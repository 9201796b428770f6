import { expect, test } from "vitest";
import { hourly, newPayroll, refusalOf } from "../../testing/payroll.ts";

async function gridOfOne() {
  const payroll = await newPayroll();
  const employee = await payroll.hire(hourly("20"));
  return {
    key: (...lines) => payroll.key(employee, ...lines),
    set: (...cells) =>
      payroll.call("hours.setCells", { cells: cells.map((cell) => ({ employeeId: employee.id, ...cell })) }),
    cells: async () => (await payroll.call("hours.grid", {})).rows[0].cells,
  };
}

test("cells take hours and amounts as people type them, and a blank clears one", async () => {
  const { set, cells } = await gridOfOne();
  expect(await set({ code: "REG", text: "7:30" }, { code: "BONUS", text: "$1,200" })).toEqual(["7.5", "1200.00"]);
  await set({ code: "REG", text: "" });
  expect(await cells()).toEqual({ BONUS: { text: "1200.00", detailed: false } });
});

test("one bad cell saves none, and is named", async () => {
  const { set, cells } = await gridOfOne();
  expect((await refusalOf(set({ code: "REG", text: "8" }, { code: "OT", text: "eight" }))).field).toBe("cells.1.text");
  expect(await cells()).toEqual({});
});

test("a cell does not overwrite a newer figure, or lines with details", async () => {
  const { key, set } = await gridOfOne();
  await key({ code: "REG", hours: "8" }, { code: "OT", hours: "2", department: "Shop" });
  expect((await refusalOf(set({ code: "REG", text: "9", was: "" }))).message).toMatch(/Someone else/);
  expect((await refusalOf(set({ code: "OT", text: "3" }))).message).toMatch(/lines of its own/);
});

test("a cell takes a sum, but not a shift that only looks like one", async () => {
  const payroll = await newPayroll();
  const { id: employeeId } = await payroll.hire({ earnings: [{ code: "REG", rate: "20" }] });
  const set = async (code, text) => (await payroll.call("hours.setCells", { cells: [{ employeeId, code, text }] }))[0];
  expect([
    await set("BONUS", "2000*5/10"),
    await set("BONUS", "1,000/3"),
    await set("REG", "7.5 + 8*4"),
    await set("REG", "=40-2,5"),
  ]).toEqual(["1000.00", "333.33", "39.5", "37.5"]);
  for (const text of ["9-5", "8/0", "8+", "(8+1"])
    expect((await refusalOf(set("REG", text))).field, text).toBe("cells.0.text");
});

test("the first rows come alone, and know the columns that later rows use", async () => {
  const payroll = await newPayroll();
  const last = await payroll.hire(hourly("20", { number: "10" }));
  await payroll.hire(hourly("20", { number: "9" }));
  await payroll.key(last, { code: "BONUS", amount: 100 });
  expect(await payroll.call("hours.grid", { first: 1 })).toMatchObject({
    rows: [{ number: "9" }],
    isPartial: true,
    inUse: ["REG", "BONUS"],
  });
  expect(await payroll.call("hours.grid", { first: 2 })).toEqual(await payroll.call("hours.grid", {}));
});
