import { expect, test } from "vitest";
import { ADDRESS, CONTACT, filingPayroll, listOf, MONTHLY, textOf, treeOf } from "../../../testing/filing.ts";
import { bytesOf, newPayroll, refusalOf, salaried } from "../../../testing/payroll.ts";
import { pdfPages } from "../../../testing/pdf.ts";

const YEAR = { year: 2026 };
const returnOf = ({ file }, form = "T4") => treeOf(file).Submission.Return[form];

test("awkward names and addresses are written as the CRA wants them", async () => {
  const payroll = await filingPayroll(MONTHLY);
  const city = "Saint-Louis-de-Gonzague-du-Cap";
  await payroll.hire(
    salaried(100_000, { surname: "R&D; <Côté> &amp;", givenName: "Zoé", address: { ...ADDRESS, city } }),
  );
  await payroll.hire(
    salaried(100_000, {
      sin: "",
      givenName: "Jean marc",
      address: { street: "12 Hay Street", city: "Perth", region: "WA", postalCode: "6000" },
    }),
  );
  await payroll.hire(
    salaried(100_000, {
      address: { street: "Apartment 1204, 350 Fifth Avenue North", city: "Seattle", region: "wa", postalCode: "98101" },
    }),
  );
  await payroll.hire(salaried(100_000, { givenName: "", address: {} }));
  await payroll.pay();
  const written = await payroll.call("slips.export", YEAR);
  const xml = textOf(written.file);
  expect(xml).toContain("<snm>R&amp;D; &lt;Côté&gt; &amp;amp;</snm>");
  expect(xml).not.toMatch(/\/>|<(\w+)>\s*<\/\1>/);
  const { T4Slip: slips, T4Summary: summary } = returnOf(written);
  expect(slips.map(({ EMPE_ADDR }) => EMPE_ADDR)).toEqual([
    { addr_l1_txt: "1 Main St", cty_nm: city.slice(0, 28), prov_cd: "ON", cntry_cd: "CAN", pstl_cd: "K1A0B1" },
    { addr_l1_txt: "12 Hay Street, WA", cty_nm: "Perth", prov_cd: "ZZ", pstl_cd: "6000" },
    {
      addr_l1_txt: "Apartment 1204, 350 Fifth",
      addr_l2_txt: "Avenue North",
      cty_nm: "Seattle",
      prov_cd: "WA",
      cntry_cd: "USA",
      pstl_cd: "98101",
    },
    undefined,
  ]);
  expect(slips[0].EMPE_NM.init).toBeUndefined();
  expect(slips[1]).toMatchObject({
    sin: "000000000",
    EMPE_NM: { gvn_nm: "Jean", init: "M" },
    empr_dntl_ben_rpt_cd: "3",
  });
  // 5.95% × (1,000 − 291.66), and 1.63% of 1,000.
  expect(slips[0].T4_AMT).toEqual({
    empt_incamt: "1000.00",
    cpp_cntrb_amt: "42.15",
    cppe_cntrb_amt: "0.00",
    empe_eip_amt: "16.30",
    ei_insu_ern_amt: "1000.00",
    cpp_qpp_ern_amt: "1000.00",
  });
  expect(summary).toMatchObject({
    slp_cnt: "4",
    CNTC: { cntc_area_cd: "613", cntc_phn_nbr: "555-0100" },
    T4_TAMT: { tot_empt_incamt: "4000.00", tot_empr_cpp_amt: "168.60", tot_empr_eip_amt: "91.28" },
  });
  expect(written.warnings).toContainEqual(expect.stringMatching(/^1 .*is shortened to “Saint-Louis-de-Gonzague-du-C”/));
  expect(written.warnings).toContainEqual(expect.stringMatching(/^2 Surname2.*no SIN/));
});

test("a negative box stops the file, names the employee, and changes nothing", async () => {
  const payroll = await filingPayroll(MONTHLY);
  const employee = await payroll.hire(salaried(100_000, { deductions: [{ code: "DUES", deduction: 1000 }] }));
  await payroll.override(employee, { deductions: [{ code: "DUES", deduction: -2500 }] });
  await payroll.pay();
  expect((await refusalOf(payroll.call("slips.export", YEAR))).message).toMatch(/^1 Surname1, Anne: Box 44 is -25.00/);
  expect(await payroll.call("yearEnd.checklist", YEAR)).toMatchObject({ creation: "none", errors: 1, files: [] });
});

test("what the payroll lacks is asked for once", async () => {
  const payroll = await newPayroll(MONTHLY);
  expect((await refusalOf(payroll.call("slips.export", YEAR))).code).toBe("not-found");
  await payroll.hire(salaried(100_000));
  await payroll.pay();
  expect((await refusalOf(payroll.call("slips.export", YEAR))).problems.map(({ field }) => field)).toEqual([
    "contact.name",
    "contact.phone",
    "contact.email",
    "dentalCode",
  ]);
  const first = await payroll.call("slips.export", { ...YEAR, contact: CONTACT, dentalCode: "1" });
  expect((await payroll.call("slips.export", YEAR)).file).toEqual(first.file);
});

test("each account has its return, and a seventh code goes on a further slip", async () => {
  const payroll = await filingPayroll({ ...MONTHLY, otherAccounts: [{ number: "123456782RP0002", name: "Other" }] });
  await payroll.hire(salaried(100_000));
  await payroll.hire(salaried(100_000, { payrollAccount: "123456782RP0002", province: "QC" }));
  await payroll.pay();
  await payroll.edit(
    (await payroll.slips())[0],
    Object.fromEntries(["30", "32", "34", "36", "38", "40", "42"].map((box) => [box, 100])),
  );
  const {
    T619,
    Return: [{ T4: first }, { T4: second }],
  } = treeOf((await payroll.call("slips.export", YEAR)).file).Submission;
  expect([T619.summ_cnt, first.T4Summary.slp_cnt, first.T4Summary.T4_TAMT.tot_empt_incamt]).toEqual([
    "2",
    "2",
    "1000.00",
  ]);
  expect([first.T4Slip[1].T4_AMT, first.T4Slip[1].OTH_INFO]).toEqual([
    { ei_insu_ern_amt: "0.00", cpp_qpp_ern_amt: "0.00" },
    { empt_cmsn_amt: "1.00" },
  ]);
  expect(second.T4Slip).toMatchObject({
    bn: "123456782RP0002",
    prov_pip_xmpt_cd: "0",
    T4_AMT: { qpp_cntrb_amt: "44.63", qppe_cntrb_amt: "0.00", prov_pip_amt: "4.30" },
  });
  expect(second.T4Summary.T4_TAMT).toEqual({
    tot_empt_incamt: "1000.00",
    tot_empe_eip_amt: "13.00",
    tot_empr_eip_amt: "18.20",
  });
});

test("a December bonus corrected in January amends the filed slip, and leaves 2027 and the stubs alone", async () => {
  const payroll = await filingPayroll({ frequency: "monthly", firstPayDate: "2026-12-31" });
  const people = [
    await payroll.hire(salaried(300_000)),
    await payroll.hire(salaried(300_000)),
    await payroll.hire(salaried(300_000)),
  ];
  await payroll.key(people[0], { code: "BONUS", amount: 100_000 });
  await payroll.payMany(2);
  const [december] = await payroll.call("remittances.list", {});
  await payroll.call("remittances.record", {
    agency: "cra",
    account: december.account,
    periodEnd: december.periodEnd,
    paidOn: "2027-01-15",
    amount: december.balance,
  });
  const stubs = () => payroll.call("reports.render", { name: "stubs", run: "2026-1", format: "pdf" });
  const [issued, nextYear] = [await stubs(), await payroll.totals(people[0], 2027)];
  const original = await payroll.call("slips.export", YEAR);
  expect((await payroll.call("home.overview", {})).slipsDue).toEqual({
    year: 2026,
    dueDate: "2027-03-01",
    isOverdue: false,
  });
  await payroll.call("slips.markFiled", { id: original.id });
  await payroll.change(people[2], { surname: "Married", address: { ...ADDRESS, street: "9 New Road" } });
  expect(await payroll.call("slips.export", YEAR)).toMatchObject({
    file: original.file,
    warnings: [expect.stringContaining("do not send it again")],
  });

  await payroll.adjust(
    people[0],
    [
      { role: "earning", code: "BONUS", amount: 600 },
      { role: "deduction", code: "cpp", amount: 36 },
    ],
    { date: "2026-12-31" },
  );
  expect(await payroll.call("home.overview", {})).toMatchObject({ slipsDue: null, yearsToAmend: [2026] });
  await payroll.call("slips.delete", { id: (await payroll.slips())[1].id });
  expect((await payroll.slips()).map(({ status }) => status)).toEqual(["amended", "cancelled", "filed"]);
  const amended = await payroll.call("slips.export", { ...YEAR, note: "Bonus corrected" });
  const { T4Slip, T4Summary } = returnOf(amended);
  expect(T4Slip.map(({ rpt_tcd, T4_AMT }) => [rpt_tcd, T4_AMT.empt_incamt])).toEqual([
    ["A", "4006.00"],
    ["C", "3000.00"],
  ]);
  expect(T4Summary).toMatchObject({
    rpt_tcd: "A",
    slp_cnt: "2",
    fileramendmentnote: "Bonus corrected",
    T4_TAMT: { tot_empt_incamt: "4006.00" },
  });
  expect(amended.reference).not.toBe(original.reference);
  expect([await stubs(), await payroll.totals(people[0], 2027)]).toEqual([issued, nextYear]);
  expect((await payroll.rows("year-end-balance", {}, 1))[0].balance).toBe("0.72");

  await payroll.call("slips.markFiled", { id: amended.id });
  expect((await payroll.slips()).map(({ status }) => status)).toEqual(["filed", "deleted", "filed"]);
  expect((await payroll.call("home.overview", {})).yearsToAmend).toEqual([]);
  const pages = await pdfPages(bytesOf(await payroll.call("reports.render", { name: "t4", ...YEAR, format: "pdf" })));
  expect(pages.map((lines) => lines.join().includes("AMENDED"))).toEqual([true, false, false, false]);
  expect((await refusalOf(payroll.call("slips.markFiled", { id: original.id, filed: false }))).code).toBe(
    "wrong-state",
  );
  await payroll.call("slips.markFiled", { id: amended.id, filed: false });
  expect((await payroll.slips()).map(({ status }) => status)).toEqual(["amended", "cancelled", "filed"]);
  expect((await payroll.call("slips.exportAgain", { id: original.id })).file).toEqual(original.file);
});

test("filing locks what the file held, and a slip that was missed is a new original", async () => {
  const payroll = await filingPayroll(MONTHLY);
  const first = await payroll.hire(salaried(100_000));
  await payroll.hire(salaried(100_000, { terminationDate: "2026-01-31" }));
  await payroll.pay();
  const { id } = await payroll.call("slips.export", YEAR);
  await payroll.hire(salaried(100_000));
  await payroll.pay();
  await payroll.reverse("2026-1", { id: 2 });
  await payroll.call("slips.markFiled", { id });
  expect((await payroll.slips()).map(({ status, filed }) => [status, filed?.boxes[14]])).toEqual([
    ["amended", 100_000],
    ["cancelled", 100_000],
    ["original", undefined],
  ]);
  const missed = await payroll.call("slips.export", YEAR);
  expect([listOf(returnOf(missed).T4Slip).map(({ empe_nbr }) => empe_nbr), missed.warnings]).toEqual([
    ["3"],
    [expect.stringContaining("file of their own")],
  ]);
  expect(returnOf(await payroll.call("slips.export", { ...YEAR, kind: "amended" })).T4Slip[0].empe_nbr).toBe(
    first.number,
  );
});

test("a T4A goes to a person or a business, with placeholders for the number that each lacks", async () => {
  const { call } = await filingPayroll(MONTHLY);
  const add = (content) =>
    call("slips.add", { ...YEAR, form: "T4A", reason: "Invoices", content: { address: ADDRESS, ...content } });
  await add({ surname: "Acme Ltd", isBusiness: true, businessNumber: "123456782RT0001", boxes: { "048": 250_000 } });
  await add({ surname: "Roy", sin: "046454286", boxes: { "028": 1000, 105: 50_000, 119: 700 } });
  const { T4ASlip, T4ASummary } = returnOf(await call("slips.export", { ...YEAR, form: "T4A" }), "T4A");
  expect(T4ASlip).toMatchObject([
    {
      RCPNT_CORP_NM: { l1_nm: "Acme Ltd" },
      sin: "000000000",
      rcpnt_bn: "123456782RT0001",
      T4A_AMT: { fee_or_oth_srvc_amt: "2500.00" },
    },
    { RCPNT_NM: { snm: "Roy" }, rcpnt_bn: "000000000RT0000", OTH_INFO: { brsy_amt: "500.00" } },
  ]);
  expect(T4ASummary.T4A_TAMT).toEqual({
    totr_incamt: "10.00",
    rpt_tot_fee_srvc_amt: "2500.00",
    rpt_tot_oth_info_amt: "507.00",
  });
});
