import { expect } from "@playwright/test";
import { field, fill, heading, press, test } from "./fixtures.ts";

test("Home leads to one grid of opening balances, which finds a mistyped figure by the stub's net", async ({
  page,
  app,
}) => {
  await app.openPlain([{ startDate: "2020-01-15", earnings: [{ code: "SALARY", amount: 200_000 }] }], {
    firstPayDate: "2026-11-27",
  });
  await app.visit("");
  await field(page, "Done: Your bank").check();
  await press(page, "Enter the balances");
  const cells = (values) =>
    fill(page, Object.fromEntries(Object.entries(values).map(([name, text]) => [`${name}: Surname1`, text])));
  await cells({
    Salary: "2000*23",
    "Federal tax": "5861.09",
    CPP: "2525.77",
    EI: "749.80",
    "Net pay": "36836.34",
    "Hours worked": "1840",
  });
  await page.keyboard.press("F10");
  await expect(page.getByText(/come to 36,863.34, which is 27.00 from this/).first()).toBeVisible();
  await cells({ CPP: "2552.77" });
  await page.keyboard.press("F10");
  await expect(page.getByText("Saved the opening balances.")).toBeVisible();
  await expect(field(page, "Salary: Surname1")).toHaveValue("46000.00");
  await press(page, "Home");
  for (const name of ["This year's pay so far", "Your bank"])
    await expect(page.getByRole("listitem", { name }).getByRole("img", { name: "Done" })).toBeVisible();
});

test("the finder knows other words for things, and a run starts from what it is for", async ({ page, app }) => {
  await app.openPlain([{ earnings: [{ code: "SALARY", amount: 200_000 }] }]);
  await app.visit("");
  await expect(heading(page, "Home")).toBeVisible();
  for (const [word, path] of [
    ["WSIB", "company/levies"],
    ["ROE", "employees/roe"],
    ["bonus", "run/set-up"],
  ]) {
    await page.keyboard.press("Control+k");
    await page.getByRole("dialog", { name: "Find" }).getByRole("textbox").fill(word);
    await page.keyboard.press("Enter");
    await expect(page).toHaveURL(new RegExp(`#/${path}$`));
    await expect(page.getByRole("dialog")).toBeHidden();
  }
  await press(page, "A bonus or missed hours");
  await expect(field(page, "Type of run")).toHaveValue("additional");
});

test("Quebec's fields appear once someone works there", async ({ page, app }) => {
  await app.openPlain([{ earnings: [{ code: "SALARY", amount: 200_000 }] }]);
  const screens = [
    ["company/details", field(page, "Company name"), field(page, "Revenu Québec account")],
    ["year-end", page.getByRole("tab", { name: "Slips" }), page.getByRole("tab", { name: "Quebec" })],
    ["reports", page.getByRole("link", { name: "Labels" }), page.getByRole("link", { name: "RL-1 summary" })],
  ];
  for (const count of [0, 1]) {
    for (const [screen, always, forQuebec] of screens) {
      await app.visit(screen);
      await expect(always).toBeVisible();
      await expect(forQuebec).toHaveCount(count);
    }
    await app.call("employees.add", { number: `Q${count}`, surname: "Roy", province: "QC" });
    await page.reload();
  }
});

test("the addresses of the first release lead to their screens", async ({ page, app }) => {
  await app.openPlain([{ earnings: [{ code: "SALARY", amount: 200_000 }] }]);
  for (const [address, section] of [
    ["banking/journal/layouts", "Journal"],
    ["year-end/roe", "Employees"],
    ["banking/remittances", "Remittances"],
    ["reports/cheques", "Banking"],
    ["year-end/leaving/1", "Employees"],
    ["reports/stationery", "Company"],
  ]) {
    await app.visit(address);
    await expect(page.getByRole("navigation").locator("[aria-current=page]")).toHaveText(section);
  }
});
