import { t } from "../../values/translate.ts";

export const FORMS = ["T4", "T4A", "RL-1"] as const;
export type SlipForm = (typeof FORMS)[number];
export type FiledForm = Exclude<SlipForm, "RL-1">;

/**
 * A box of a slip. No two forms have a box of the same name, so the box alone names its form.
 */
export interface Box {
  box: string;
  form: SlipForm;
  name: string;
  /** Where it is shown: on every slip, among the other information, as one of the RL-1's codes, or only on the summary as the employer's share. */
  place: "main" | "other" | "code" | "summary";
  element: string;
  /** The most digits before the point. */
  digits: number;
  /** The kind of code that can be sent to it. */
  takes: "income" | "deduction" | null;
  /** The boxes that its amount is also in. */
  within: string[];
}

type Row = [box: string, element: string, name: string, takes?: Box["takes"], within?: string, digits?: number];

const rowsOf = (form: SlipForm, place: Box["place"], usualDigits: number, rows: Row[]): Box[] =>
  rows.map(([box, element, name, takes = null, within = "", digits = usualDigits]) => ({
    box,
    form,
    name,
    place,
    element,
    digits,
    takes,
    within: within.split(" ").filter(Boolean),
  }));

const t4Boxes = (): Box[] => [
  ...rowsOf("T4", "main", 4, [
    ["14", "empt_incamt", t("Employment income"), "income", "", 8],
    ["16", "cpp_cntrb_amt", t("CPP")],
    ["16A", "cppe_cntrb_amt", t("CPP2")],
    ["17", "qpp_cntrb_amt", t("QPP")],
    ["17A", "qppe_cntrb_amt", t("QPP2")],
    ["18", "empe_eip_amt", t("EI premiums")],
    ["20", "rpp_cntrb_amt", t("RPP contributions"), "deduction", "", 5],
    ["22", "itx_ddct_amt", t("Income tax"), null, "", 8],
    ["24", "ei_insu_ern_amt", t("Insurable earnings"), null, "", 5],
    ["26", "cpp_qpp_ern_amt", t("Pensionable earnings"), null, "", 7],
    ["44", "unn_dues_amt", t("Union dues"), "deduction", "", 7],
    ["46", "chrty_dons_amt", t("Donations"), "deduction", "", 7],
    ["52", "padj_amt", t("Pension adjustment"), null, "", 5],
    ["55", "prov_pip_amt", t("QPIP premiums")],
    ["56", "prov_insu_ern_amt", t("QPIP earnings"), null, "", 6],
  ]),
  ...rowsOf("T4", "summary", 9, [
    ["27", "", t("Employer's CPP")],
    ["27A", "", t("Employer's CPP2")],
    ["19", "", t("Employer's EI")],
  ]),
  ...rowsOf("T4", "other", 7, [
    ["30", "hm_brd_lodg_amt", t("Board and lodging"), "income", "14"],
    ["31", "spcl_wrk_site_amt", t("Special work site"), "income"],
    ["32", "prscb_zn_trvl_amt", t("Travel in a prescribed zone"), "income", "14"],
    ["33", "med_trvl_amt", t("Medical travel"), "income", "32 14"],
    ["34", "prsnl_vhcl_amt", t("Personal use of a vehicle"), "income", "14"],
    ["36", "low_int_loan_amt", t("Low-interest loan"), "income", "14"],
    ["38", "sob_a00_feb_amt", t("Security option benefit"), "income", "14"],
    ["39", "sod_d_a00_feb_amt", t("Option deduction 110(1)(d)")],
    ["40", "oth_tx_ben_amt", t("Other taxable benefits"), "income", "14"],
    ["41", "sod_d1_a00_feb_amt", t("Option deduction 110(1)(d.1)")],
    ["42", "empt_cmsn_amt", t("Commissions"), "income", "14"],
    ["43", "cfppa_amt", t("Forces and police deduction"), "income", "14"],
    ["66", "elg_rtir_amt", t("Eligible retiring allowance"), "income"],
    ["67", "nelg_rtir_amt", t("Non-eligible retiring allowance"), "income"],
    ["69", "indn_nelg_rtir_amt", t("Indian Act exempt retiring allowance"), "income"],
    ["71", "indn_empe_amt", t("Indian Act exempt employment income"), "income"],
    ["74", "pr_90_cntrbr_amt", t("Pre-1990 service, while a contributor"), "deduction", "20"],
    ["75", "pr_90_ncntrbr_amt", t("Pre-1990 service, while not a contributor"), "deduction", "20"],
    ["77", "cmpn_rpay_empr_amt", t("Workers' compensation repaid"), "deduction"],
    ["78", "fish_gro_ern_amt", t("Fishers: gross income"), "income"],
    ["79", "fish_net_ptnr_amt", t("Fishers: net partnership amount"), "income"],
    ["80", "fish_shr_prsn_amt", t("Fishers: shareperson amount"), "income"],
    ["81", "plcmt_emp_agcy_amt", t("Placement agency workers"), "income"],
    ["82", "drvr_taxis_oth_amt", t("Taxi and other drivers"), "income"],
    ["83", "brbr_hrdrssr_amt", t("Barbers and hairdressers"), "income"],
    ["85", "epaid_hlth_pln_amt", t("Employee-paid health premiums"), "deduction"],
    ["86", "stok_opt_csh_out_eamt", t("Security option election"), "income", "38 14"],
    ["87", "vlntr_emergencyworker_xmpt_amt", t("Emergency volunteer exempt amount"), "income"],
    ["88", "indn_txmpt_sei_amt", t("Indian Act exempt self-employment"), "income"],
    ["91", "sod_d_after_jun2024_amt", t("Option deduction 110(1)(d), added for 2024")],
    ["92", "sod_d1_after_jun2024_amt", t("Option deduction 110(1)(d.1), added for 2024")],
    ["94", "indn_xmpt_rpp_amt", t("RPP contributions on exempt income"), "deduction"],
    ["95", "indn_xmpt_unn_amt", t("Union dues on exempt income"), "deduction"],
    ["96", "elg_prsnl_spprt_wrkr_inc_amt", t("Personal support worker income")],
  ]),
];

const t4aBoxes = (): Box[] => [
  ...rowsOf("T4A", "main", 9, [
    ["016", "pens_spran_amt", t("Pension"), "income"],
    ["018", "lsp_amt", t("Lump-sum payments"), "income"],
    ["020", "self_empl_cmsn_amt", t("Self-employed commissions"), "income"],
    ["022", "itx_ddct_amt", t("Income tax")],
    ["024", "annty_amt", t("Annuities"), "income"],
    ["048", "fee_or_oth_srvc_amt", t("Fees for services"), "income"],
  ]),
  ...rowsOf("T4A", "other", 9, [
    ["028", "oth_incamt", t("Other income"), "income"],
    ["030", "ptrng_aloc_amt", t("Patronage allocations"), "income"],
    ["032", "rpp_past_srvc_amt", t("RPP past service contributions"), "deduction"],
    ["034", "padj_amt", t("Pension adjustment")],
    ["046", "chrty_dons_amt", t("Donations"), "deduction"],
    ["104", "rsch_grnt_amt", t("Research grants"), "income"],
    ["105", "brsy_amt", t("Scholarships and bursaries"), "income"],
    ["106", "dth_ben_amt", t("Death benefits"), "income"],
    ["107", "wag_ls_incamt", t("Wage-loss replacement"), "income"],
    ["109", "nrgst_ppln_amt", t("Unregistered pension plan"), "income"],
    ["117", "loan_ben_amt", t("Loan benefits"), "income"],
    ["118", "med_prem_ben_amt", t("Medical premium benefits"), "income"],
    ["119", "grp_trm_life_amt", t("Group term life premiums"), "income"],
    ["135", "rcpnt_pay_prem_phsp_amt", t("Recipient-paid health premiums"), "deduction"],
    ["144", "indn_oth_incamt", t("Indian Act exempt other income"), "income"],
    ["152", "subp_qlf_amt", t("Supplementary unemployment benefits"), "income"],
    ["154", "csh_awrd_pze_payr_amt", t("Cash award or prize"), "income"],
  ]),
];

const rl1Boxes = (): Box[] => [
  ...rowsOf("RL-1", "main", 7, [
    ["A", "", t("Employment income"), "income"],
    ["BA", "", t("QPP")],
    ["BB", "", t("QPP2")],
    ["C", "", t("EI premiums")],
    ["D", "", t("RPP contributions"), "deduction"],
    ["E", "", t("Quebec tax")],
    ["F", "", t("Union dues"), "deduction"],
    ["G", "", t("Pensionable earnings")],
    ["H", "", t("QPIP premiums")],
    ["I", "", t("QPIP earnings")],
  ]),
  ...rowsOf("RL-1", "other", 7, [
    ["J", "", t("Private health plan"), "income", "A"],
    ["K", "", t("Trips from a remote area"), "income", "A"],
    ["L", "", t("Other benefits"), "income", "A"],
    ["M", "", t("Commissions"), "income", "A"],
    ["N", "", t("Donations"), "deduction"],
    ["O", "", t("Other income"), "income"],
    ["P", "", t("Multi-employer insurance"), "income", "A"],
    ["Q", "", t("Deferred salary"), "income"],
    ["R", "", t("Income on a reserve"), "income"],
    ["S", "", t("Tips received"), "income", "A"],
    ["T", "", t("Tips allocated"), "income", "A"],
    ["V", "", t("Meals and lodging"), "income", "A"],
    ["W", "", t("Vehicle"), "income", "A"],
  ]),
  ...rowsOf("RL-1", "code", 7, [
    ["RJ", "", t("Retiring allowance or pay in lieu of notice"), "income", "O"],
    ["RK", "", t("Death benefits"), "income", "O"],
    ["A-3", "", t("Salary repaid"), "deduction"],
    ["D-1", "", t("Retirement compensation arrangement"), "deduction", "D"],
    ["G-1", "", t("Benefit in kind with no QPP"), "income", "L A"],
    ["K-1", "", t("Medical travel"), "income", "K A"],
    ["L-9", "", t("Stock option deduction")],
    ["V-1", "", t("Tax-exempt board and lodging"), "income"],
    ["235", "", t("Employee-paid health premiums"), "deduction"],
  ]),
];

/** All boxes, in the order of the forms. Read it once for a whole batch. */
export const readBoxes = (): Map<string, Box> =>
  new Map([...t4Boxes(), ...t4aBoxes(), ...rl1Boxes()].map((each) => [each.box, each]));

export const boxesOf = (form: SlipForm): Box[] => [...readBoxes().values()].filter((each) => each.form === form);

/** A box's name as it is printed. The RL-1's two QPP boxes have a point, which a field's path cannot hold. */
export const boxLabel = (box: string): string => box.replace(/^B(?=[AB]$)/, "B.");
