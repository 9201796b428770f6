import { expect, test } from "vitest";
import { hourly, newPayroll, salaried } from "../../testing/payroll.ts";
import { sessionOf } from "../../testing/users.ts";

const figuresOf = async ({ call }, { id }) => (await call("hours.figures", { employeeIds: [id] }))[0];

test("a row has its rate, the gross that calculating gives, and the vacation pay held before this pay", async () => {
  const payroll = await newPayroll();
  const cook = await payroll.hire(hourly("20"));
  const chef = await payroll.hire({ earnings: [{ code: "SALARY", amount: 5_200_000, per: "year" }] });
  await payroll.key(cook, { code: "REG", hours: "80" });
  await payroll.call("runs.calculate", {});
  await payroll.call("runs.post", {});
  await payroll.key(cook, { code: "REG", hours: "70" }, { code: "OT", hours: "2" });

  // 70 × 20 + 2 × 30, and 4% of the first pay's 1,600.
  expect(await figuresOf(payroll, cook)).toMatchObject({
    rate: { dollars: "20", per: "hour" },
    gross: 146_000,
    vacation: 6400,
  });
  expect(await figuresOf(payroll, chef)).toMatchObject({ rate: { dollars: "52000.00", per: "year" }, gross: 200_000 });
  expect((await payroll.call("runs.calculate", {})).gross).toBe(346_000);
});

test("an additional run pays no salary, and a pay that cannot be worked out says why", async () => {
  const payroll = await newPayroll();
  const [idle, owing] = [await payroll.hire(salaried(200_000)), await payroll.hire(salaried(200_000))];
  await payroll.call("runs.setUp", { type: "additional" });
  await payroll.key(owing, { code: "BONUS", amount: -100 });
  expect(await figuresOf(payroll, idle)).toMatchObject({ gross: 0, problem: null });
  expect(await figuresOf(payroll, owing)).toMatchObject({ gross: null, problem: expect.stringMatching(/negative/) });
});

test("each figure is given only to someone who may see it", async () => {
  const payroll = await newPayroll();
  const cook = await payroll.hire(salaried(200_000));
  const seenBy = async (id, ...privileges) => {
    const session = await sessionOf(payroll, { id, level: null, privileges: ["hours.key", ...privileges] });
    const [{ figures }, row] = [await session.call("hours.grid", {}), await figuresOf(session, cook)];
    const given = Object.keys(figures).filter((name) => row[name] !== null);
    expect(Object.keys(figures).filter((name) => figures[name])).toEqual(given);
    return given;
  };
  expect(await seenBy("clerk")).toEqual([]);
  expect(await seenBy("rates", "rates.view")).toEqual(["rate"]);
  expect(await seenBy("pay", "pay.view")).toEqual(["vacation"]);
  expect(await seenBy("all", "pay.view", "rates.view", "employees.view", "identity.view")).toHaveLength(3);
});

test("the columns in use are those that someone has, that are entered, or that a recent pay had", async () => {
  const payroll = await newPayroll();
  const cook = await payroll.hire(hourly("20"));
  const inUse = async () => (await payroll.call("hours.grid", {})).inUse;
  expect(await inUse()).toEqual(["REG"]);
  await payroll.key(cook, { code: "BONUS", amount: 5000 });
  expect(await inUse()).toEqual(["REG", "BONUS"]);
  await payroll.call("runs.calculate", {});
  await payroll.call("runs.post", {});
  expect(await inUse()).toEqual(["REG", "BONUS"]);
});
