import { expect, test } from "vitest";
import { newPayroll, refusalOf, salaried } from "../../testing/payroll.ts";

// On 2,000.00 a fortnight in Ontario, CPP is 110.99 and EI 32.60.
async function calculated(count) {
  const payroll = await newPayroll();
  for (let hired = 0; hired < count; hired += 1)
    await payroll.hire(salaried(200_000, { deductions: [{ code: "DUES", deduction: 2000 }] }));
  await payroll.calculate();
  const compare = (text, encoding) =>
    payroll.call("runs.compare", { base64: Buffer.from(text, encoding).toString("base64") });
  return { ...payroll, compare };
}

test("each difference is ours less theirs, with its likely cause", async () => {
  const { compare } = await calculated(6);
  const { differences, notes } = await compare(
    `Employee,Gross,CPP,EI,DUES,Branch
001,2000.00,110.99,32.60,20.00,A
2,2000.00,119.00,32.61,20.00,A
3,2100.00,116.94,32.60,20.00,A
4,2000.00,110.99,0,25.00,A
5,1500.00,110.99,32.60,20.00,A
5,500.00,,,,A
99,100.00,,,,A
Total,10200.00,568.91,130.41,105.00,`,
  );
  expect(
    differences.map(({ employee, figure, difference, cause }) => `${employee} ${figure} ${difference} ${cause}`),
  ).toEqual(
    [
      /^2 CPP -801 .*basic exemption/,
      /^2 EI -1 Rounding/,
      /^3 Gross -10000 Check the hours/,
      /^3 CPP -595 .*difference in earnings/,
      /^4 EI 3260 They took none/,
      /^4 DUES -500 Check its amount/,
      ...["Gross 200000", "CPP 11099", "EI 3260", "DUES 2000"].map(
        (each) => new RegExp(`^6 ${each} They are not in the other`),
      ),
      /^99 Gross -10000 No employee/,
    ].map((pattern) => expect.stringMatching(pattern)),
  );
  expect(notes).toEqual([
    expect.stringContaining("compared: 7. The same to the cent: 2."),
    expect.stringContaining("Branch"),
  ]);
});

test("a register as another system saves it reads the same, and a bad one is refused", async () => {
  const { compare } = await calculated(1);
  expect(
    (await compare("Registre de paie\r\n\r\nEmployé;Brut;RPC;AE\r\nSurname1;2 000,00 $;-110,99;(32,60)\r\n", "latin1"))
      .differences,
  ).toEqual([]);
  expect((await refusalOf(compare("Employee,Gross\n1,lots\n"))).message).toContain("Line 2");
  expect((await refusalOf(compare("Who,Gross\n1,2000\n"))).message).toContain("needs an Employee column");
});
