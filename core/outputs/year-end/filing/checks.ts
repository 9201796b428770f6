import type { Finding } from "../../../platform/xml/findings.ts";
import { createCutter, errorIf, warningIf } from "../../../platform/xml/findings.ts";
import { placeOf } from "../../../platform/xml/place.ts";
import type { FilingContact } from "../../../records/company/contact.ts";
import { passesCheckDigit } from "../../../values/check-digit.ts";
import { formatAmount } from "../../../values/money.ts";
import type { Problem } from "../../../values/refusal.ts";
import { problemIf } from "../../../values/refusal.ts";
import { t } from "../../../values/translate.ts";
import type { Box } from "../boxes.ts";
import { boxLabel } from "../boxes.ts";
import type { Slip } from "../slip.ts";
import { isInForce } from "../slip.ts";
import { addressTree, businessTree, nameTree } from "./identity.ts";

const NO_BOX_14 = ["11", "12", "13", "17"];
const CODE_96_YEARS = [2026, 2030] as const;

function amountFindings({ content, edits, calculated, year, byHand }: Slip, boxes: Map<string, Box>): Finding[] {
  return [
    ...Object.entries(content.boxes).flatMap(([box, amount]) => {
      const values = { box: boxLabel(box), amount: formatAmount(amount) };
      const { digits = 0, within = [] } = boxes.get(box) ?? {};
      // Any kind of benefit can be under G-1, and not only those of box L.
      const outer = box === "G-1" ? undefined : within.find((each) => (content.boxes[each] ?? 0) < amount);
      return [
        ...errorIf(amount < 0, () =>
          t("Box {{box}} is {{amount}}, and a slip cannot be negative. Adjust the totals, or edit the slip.", values),
        ),
        ...errorIf(amount >= 10 ** (digits + 2), () => t("Box {{box}} cannot hold {{amount}}.", values)),
        ...errorIf(box === "96" && (year < CODE_96_YEARS[0] || year > CODE_96_YEARS[1]), () =>
          t("Code 96 is only for 2026 to 2030."),
        ),
        ...warningIf(outer && amount > 0, () =>
          t("Box {{box}} is part of box {{outer}}, yet is more than it.", { ...values, outer: outer ?? "" }),
        ),
      ];
    }),
    ...Object.entries(edits?.boxes ?? {}).flatMap(([box, { over }]) => {
      const now = calculated.boxes[box] ?? 0;
      return warningIf(now !== over, () =>
        byHand
          ? t(
              "This slip was added by hand, and pay now gives {{now}} for box {{box}}. Check it, and save the slip again.",
              { box: boxLabel(box), now: formatAmount(now) },
            )
          : t(
              "Box {{box}} was edited when pay gave {{over}}. Pay now gives {{now}}. Check it, and save the slip again.",
              { box: boxLabel(box), over: formatAmount(over), now: formatAmount(now) },
            ),
      );
    }),
  ];
}

function identityFindings({ content, form }: Slip): Finding[] {
  const { address, country, isBusiness, businessNumber, sin } = content;
  const { cut, findings } = createCutter();
  if (form !== "RL-1") {
    if (isBusiness) businessTree(content.surname, cut);
    else nameTree(content, cut);
    addressTree(address, country, cut);
  }
  const place = placeOf(address);
  const hasAddress = address.street !== "" && address.city !== "";
  return [
    ...warningIf(!sin && !businessNumber, () =>
      t("There is no SIN or business number, so zeros are filed. Ask for it: there is a penalty."),
    ),
    ...errorIf(businessNumber && !passesCheckDigit(businessNumber.slice(0, 9)), () =>
      t("This business number fails its check digit. Look for a mistyped or swapped digit."),
    ),
    ...errorIf(isBusiness && form !== "T4A", () => t("Only a T4A can go to a business.")),
    ...warningIf(!hasAddress, () => t("The address is incomplete.")),
    ...warningIf(hasAddress && !place.isPostalCodeSound, () => t("The postal code is missing or mistyped.")),
    ...warningIf(place.code === "ZZ" && !country, () =>
      t("The address is taken to be outside Canada and the United States. Enter its country on the slip."),
    ),
    ...warningIf(/(?!\p{Script=Latin})\p{L}/u.test(content.surname + content.givenName), () =>
      t("The name is not in the Latin alphabet, and may be rejected."),
    ),
    ...findings,
  ];
}

function t4Findings({ content, province }: Slip): Finding[] {
  const has = (...boxes: string[]): boolean => boxes.some((box) => content.boxes[box]);
  const exempt = (plan: string) => () =>
    t("The slip is marked exempt from {{plan}}, yet has contributions or earnings for it.", { plan });
  return [
    ...errorIf(province === "QC" && has("16", "16A"), () =>
      t("A Quebec slip has QPP in boxes 17 and 17A, and no CPP."),
    ),
    ...errorIf(province !== "QC" && has("17", "17A", "55", "56"), () => t("Only a Quebec slip has QPP or QPIP.")),
    ...errorIf(content.cppExempt && has("16", "16A", "17", "17A", "26"), exempt(t("CPP/QPP"))),
    ...errorIf(content.eiExempt && has("18", "24"), exempt(t("EI"))),
    ...errorIf(content.qpipExempt && has("55", "56"), exempt(t("QPIP"))),
    ...errorIf(NO_BOX_14.includes(content.employmentCode ?? "") && has("14"), () =>
      t("With this employment code, income goes in the other information and box 14 stays empty."),
    ),
    ...warningIf(has("20", "52") && !content.registration, () =>
      t("The pension plan has no registration number for box 50. Set up the plan, and check its type."),
    ),
  ];
}

export const lacksDentalCode = ({ form, content }: Slip): boolean =>
  content.dentalCode === null && (form === "T4" || (form === "T4A" && Boolean(content.boxes["016"])));

/** Checks one slip. A cancelled slip repeats what was filed, so it has no findings. */
export const slipFindings = (slip: Slip, boxes: Map<string, Box>): Finding[] =>
  isInForce(slip)
    ? [
        ...amountFindings(slip, boxes),
        ...(slip.form === "T4" ? t4Findings(slip) : []),
        ...identityFindings(slip),
        ...(slip.basis.doubts ?? []).flatMap((doubt) => warningIf(!slip.edits?.boxes["52"], () => doubt)),
      ]
    : [];

/** What the whole file lacks, by the field of `slips.export` that can supply it. */
export const filingProblems = ({ name, phone, email }: FilingContact, slips: readonly Slip[]): Problem[] => [
  ...problemIf(!name, "contact.name", t("The CRA needs the name of someone to contact.")),
  ...problemIf(!phone, "contact.phone", t("The CRA needs the contact's telephone number.")),
  ...problemIf(!email, "contact.email", t("The CRA needs the contact's email address.")),
  ...problemIf(
    slips.some((slip) => isInForce(slip) && lacksDentalCode(slip)),
    "dentalCode",
    t(
      "Box 45 needs a dental code: 1 none, 2 employee, 3 whole family, 4 employee and spouse, 5 employee and children.",
    ),
  ),
];
