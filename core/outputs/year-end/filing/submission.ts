import { z } from "zod";
import { createCutter } from "../../../platform/xml/findings.ts";
import { inSlipLetters } from "../../../platform/xml/letters.ts";
import type { XmlTree } from "../../../platform/xml/xml.ts";
import { companySchema } from "../../../records/company/company.ts";
import { filingContact, phoneParts } from "../../../records/company/contact.ts";
import type { Cents } from "../../../values/money.ts";
import { plainAmount, sumOf, ZERO } from "../../../values/money.ts";
import type { Box, FiledForm, SlipForm } from "../boxes.ts";
import { boxesOf } from "../boxes.ts";
import type { Boxes, SlipContent } from "../slip.ts";
import { boxTotal, slipContentSchema } from "../slip.ts";
import { addressTree, businessTree, nameTree } from "./identity.ts";

const filedSlipSchema = z.strictObject({
  id: z.int(),
  province: z.string(),
  payrollAccount: z.string(),
  content: slipContentSchema,
  /** Original, amended or cancelled. */
  type: z.enum(["O", "A", "C"]),
  /** What the CRA held before, so that marking a file as filed can be undone. */
  was: slipContentSchema.nullable(),
  /** An RL-1's numbers, one for each sheet, and those of the sheets that it amends or cancels. */
  numbers: z.array(z.string()).default([]),
  replaces: z.array(z.string()).default([]),
});
export type FiledSlip = z.output<typeof filedSlipSchema>;

/** All that a file of slips is made from. It is stored, so that the same file can be written again. */
export const submissionSchema = z.strictObject({
  year: z.int(),
  form: z.custom<SlipForm>(),
  kind: z.enum(["original", "amended"]),
  note: z.string(),
  company: companySchema.pick({ name: true, address: true, payrollAccount: true }),
  contact: filingContact.schema.omit({ version: true }),
  slips: z.array(filedSlipSchema),
  /** For a file of RL-1s: its numbers, and each payroll account's account at Revenu Québec. Null if they were keyed online. */
  quebec: z
    .strictObject({
      transmitter: z.string(),
      certification: z.string(),
      partnerId: z.string(),
      productId: z.string(),
      accounts: z.record(z.string(), z.string()),
    })
    .nullable()
    .default(null),
});
export type Submission = z.output<typeof submissionSchema>;

const MOST_OTHER_CODES = { T4: 6, T4A: 12, "RL-1": 99 };

const TOTALS: Record<FiledForm, Record<string, string>> = {
  T4: {
    tot_empt_incamt: "14",
    tot_empe_cpp_amt: "16",
    tot_empe_cppe_amt: "16A",
    tot_empe_eip_amt: "18",
    tot_rpp_cntrb_amt: "20",
    tot_itx_ddct_amt: "22",
    tot_padj_amt: "52",
    tot_empr_cpp_amt: "27",
    tot_empr_cppe_amt: "27A",
    tot_empr_eip_amt: "19",
  },
  T4A: {
    tot_pens_spran_amt: "016",
    tot_lsp_amt: "018",
    tot_self_cmsn_amt: "020",
    tot_ptrng_aloc_amt: "030",
    tot_past_srvc_amt: "032",
    tot_annty_incamt: "024",
    totr_incamt: "028",
    tot_itx_dedn_amt: "022",
    tot_padj_amt: "034",
    rpt_tot_fee_srvc_amt: "048",
  },
};

/** One slip's boxes, sheet by sheet. Codes that do not fit go on a further slip, which repeats no amounts. */
export function sheetsOf({ boxes }: SlipContent, all: readonly Box[]): { main: Boxes; other: [Box, Cents][] }[] {
  const most = MOST_OTHER_CODES[all[0]?.form ?? "T4"];
  const other = all.flatMap((box): [Box, Cents][] =>
    box.place === "other" && boxes[box.box] ? [[box, boxes[box.box] ?? ZERO]] : [],
  );
  return Array.from({ length: Math.max(1, Math.ceil(other.length / most)) }, (_, index) => ({
    main: index === 0 ? boxes : {},
    other: other.slice(index * most, (index + 1) * most),
  }));
}

/**
 * A box's amount, or undefined if the box is left out. Earnings are always shown, and a second contribution whenever
 * there is a first.
 */
export function shownAmount(boxes: Boxes, box: string): Cents | undefined {
  const isAlwaysShown =
    box === "24" || box === "26" || ((box === "16A" || box === "17A") && boxes[box.slice(0, 2)] !== undefined);
  return boxes[box] ?? (isAlwaysShown ? ZERO : undefined);
}

const written = (amount: Cents | undefined): string | undefined =>
  amount === undefined ? undefined : plainAmount(amount);
export const NO_SIN = "000000000";

function slipTrees(
  form: FiledForm,
  { content, province, payrollAccount: bn, type }: FiledSlip,
  all: readonly Box[],
): XmlTree[] {
  const { cut } = createCutter();
  const sin = content.sin || NO_SIN;
  const address = addressTree(content.address, content.country, cut);
  const flag = (isOn: boolean): string => String(Number(isOn));
  const identity: XmlTree =
    form === "T4"
      ? {
          EMPE_NM: nameTree(content, cut),
          EMPE_ADDR: address,
          sin,
          empe_nbr: content.number,
          bn,
          rpp_dpsp_rgst_nbr: content.registration,
          cpp_qpp_xmpt_cd: flag(content.cppExempt),
          ei_xmpt_cd: flag(content.eiExempt),
          prov_pip_xmpt_cd: province === "QC" ? flag(content.qpipExempt) : undefined,
          empt_cd: content.employmentCode ?? undefined,
          rpt_tcd: type,
          empt_prov_cd: province,
          empr_dntl_ben_rpt_cd: content.dentalCode ?? undefined,
        }
      : {
          RCPNT_NM: content.isBusiness ? undefined : nameTree(content, cut),
          sin,
          rcpnt_bn: content.businessNumber || `${NO_SIN}RT0000`,
          RCPNT_CORP_NM: content.isBusiness ? businessTree(content.surname, cut) : undefined,
          RCPNT_ADDR: address,
          rcpnt_nbr: content.number,
          bn,
          payr_dntl_ben_rpt_cd: content.dentalCode ?? undefined,
          ppln_dpsp_rgst_nbr: content.registration,
          rpt_tcd: type,
        };
  return sheetsOf(content, all).map(({ main, other }) => ({
    ...identity,
    [`${form}_AMT`]: Object.fromEntries(
      all.filter(({ place }) => place === "main").map(({ box, element }) => [element, written(shownAmount(main, box))]),
    ),
    OTH_INFO: Object.fromEntries(other.map(([{ element }, amount]) => [element, written(amount)])),
  }));
}

function contactTree({ name, phone }: Submission["contact"]): XmlTree {
  const parts = phoneParts(phone);
  return {
    cntc_nm: createCutter().cut(inSlipLetters(name), 35),
    cntc_area_cd: parts?.area,
    cntc_phn_nbr: parts && `${parts.exchange}-${parts.line}`,
    cntc_extn_nbr: parts?.extension,
  };
}

function returnTree(
  form: FiledForm,
  { year, kind, note, company, contact }: Submission,
  bn: string,
  slips: FiledSlip[],
): XmlTree {
  const all = boxesOf(form);
  const { cut } = createCutter();
  const trees = slips.map((slip) => () => slipTrees(form, slip, all));
  const counted = slips.filter(({ type }) => type !== "C");
  const total = (...boxes: string[]): string | undefined => written(boxTotal(counted, ...boxes) || undefined);
  const untotalled = all.filter(
    ({ box, place }) => form === "T4A" && place === "other" && !Object.values(TOTALS.T4A).includes(box),
  );
  const [firstOwner, secondOwner] = [contact.firstOwnerSin, contact.secondOwnerSin].filter(Boolean);
  const party = form === "T4" ? "EMPR" : "PAYR";
  const summary = {
    bn,
    [`${party}_NM`]: businessTree(company.name, cut),
    [`${party}_ADDR`]: addressTree(company.address, "", cut),
    CNTC: contactTree(contact),
    tx_yr: String(year),
    slp_cnt: String(sumOf(slips, ({ content }) => sheetsOf(content, all).length)),
    PPRTR_SIN: { pprtr_1_sin: firstOwner, pprtr_2_sin: secondOwner },
    rpt_tcd: kind === "original" ? "O" : "A",
    fileramendmentnote: inSlipLetters(note),
    [`${form}_TAMT`]: {
      ...Object.fromEntries(Object.entries(TOTALS[form]).map(([element, box]) => [element, total(box)])),
      rpt_tot_oth_info_amt: total(...untotalled.map(({ box }) => box)),
    },
  };
  return { [form]: { [`${form}Slip`]: trees, [`${form}Summary`]: summary } };
}

/** The T619 transmittal, then a return for each payroll account. */
export function submissionTree(form: FiledForm, submission: Submission, reference: string): XmlTree {
  const { company, contact } = submission;
  const accounts = [...Map.groupBy(submission.slips, ({ payrollAccount }) => payrollAccount)].sort(([a], [b]) =>
    a.localeCompare(b),
  );
  const transmitter = contact.transmitterAccount || company.payrollAccount;
  return {
    Submission: {
      "@xmlns:xsi": "http://www.w3.org/2001/XMLSchema-instance",
      T619: {
        TransmitterAccountNumber: transmitter.length === 9 ? { bn9: transmitter } : { bn15: transmitter },
        TransmitterRepID: { RepID: contact.representativeId },
        sbmt_ref_id: reference,
        summ_cnt: String(accounts.length),
        lang_cd: contact.language === "fr" ? "F" : "E",
        TransmitterName: { l1_nm: createCutter().cut(inSlipLetters(company.name), 35) },
        TransmitterCountryCode: "CAN",
        CNTC: { ...contactTree(contact), cntc_email_area: contact.email },
      },
      Return: accounts.map(([account, slips]) => returnTree(form, submission, account, slips)),
    },
  };
}
