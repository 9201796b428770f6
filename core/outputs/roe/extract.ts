import packageJson from "../../../package.json" with { type: "json" };
import type { Store } from "../../platform/store/store.ts";
import type { Finding } from "../../platform/xml/findings.ts";
import { createCutter, errorIf, warningIf } from "../../platform/xml/findings.ts";
import { foldedWhere } from "../../platform/xml/letters.ts";
import { placeOf } from "../../platform/xml/place.ts";
import type { XmlTree } from "../../platform/xml/xml.ts";
import { xmlOf } from "../../platform/xml/xml.ts";
import { readCompany } from "../../records/company/company.ts";
import type { FilingContact } from "../../records/company/contact.ts";
import { filingContact, phoneParts } from "../../records/company/contact.ts";
import type { Cents } from "../../values/money.ts";
import { plainAmount, ZERO } from "../../values/money.ts";
import { tidy } from "../../values/text.ts";
import { t } from "../../values/translate.ts";
import type { Blocks } from "./blocks.ts";
export interface RoeContact extends Pick<FilingContact, "name" | "phone" | "language"> {
  company: string;
}

export function readRoeContact(store: Store): RoeContact {
  const { name, phone, language } = filingContact.read(store);
  return { name, phone, language, company: readCompany(store).name };
}

const REFUSED = /[^A-Za-z0-9 ÁÀÂÄÇÉÈÊËÍÌÎÏÓÒÔÖÚÙÛÜáàâäçéèêëíìîïóòôöúùûü"';%!()*#\-+/$&@=?:~|`^_[\]{}.,]/gu;

/** Text in the letters that ROE Web takes: French accents stay, and any other letter loses its accent. */
const inItsLetters = (text: string): string => tidy(foldedWhere(REFUSED, text).replace(REFUSED, " "));

const numbered = <Item>(items: readonly Item[], treeOf: (item: Item) => XmlTree): XmlTree[] =>
  items.map((item, index) => ({ "@nbr": String(index + 1), ...treeOf(item) }));

const moneyTree = ({ from, to, amount }: { from: string | null; to: string | null; amount: Cents }): XmlTree => ({
  SDT: from ?? undefined,
  EDT: to ?? undefined,
  AMT: amount ? plainAmount(amount) : undefined,
});

/** One record in the order of the schema, with what had to be changed to fit it. */
export function roeTree(blocks: Blocks, contact: RoeContact): { tree: XmlTree; findings: Finding[] } {
  const { address, vacation } = blocks;
  const { cut, findings } = createCutter();
  const fitted = (text: string, most: number): string => {
    const written = inItsLetters(text);
    findings.push(
      ...warningIf(written !== text, () =>
        t("“{{text}}” is written “{{written}}”, in the letters that ROE Web takes.", { text, written }),
      ),
    );
    findings.push(...errorIf(text && !written, () => t("Enter “{{text}}” in the Latin alphabet.", { text })));
    return cut(written, most);
  };
  const [firstName = "", ...middleNames] = blocks.givenName.split(" ");
  const [contactFirst = "", ...contactRest] = (contact.name || contact.company).split(" ");
  const phone = phoneParts(contact.phone) ?? { area: "000", exchange: "000", line: "0000", extension: "" };
  const place = placeOf(address);
  const letterOf = (language: string): string => (language === "fr" ? "F" : "E");
  const tree = {
    "@PrintingLanguage": letterOf(blocks.language),
    "@Issue": "D",
    B2: blocks.amends,
    B3: fitted(blocks.number, 26),
    B5: blocks.payrollAccount,
    B6: blocks.periodType,
    B8: blocks.sin,
    B9: {
      FN: fitted(firstName, 20),
      MN: inItsLetters(middleNames.map((name) => name[0]).join("")).slice(0, 4),
      LN: fitted(blocks.surname, 28),
      A1: fitted(address.street, 35),
      A2: fitted(address.city, 35),
      A3: fitted(
        place.country ? `${place.code} ${place.country === "CAN" ? "Canada" : "USA"}`.trim() : address.region,
        35,
      ),
      // Required, although some countries have none.
      PC: cut(place.postalCode, 10) || "-",
    },
    B10: blocks.firstDay,
    B11: blocks.lastDay,
    B12: blocks.finalPeriodEnd,
    B13: fitted(blocks.occupation, 40),
    B14: { CD: blocks.recall, DT: blocks.recall === "Y" ? (blocks.recallDate ?? undefined) : undefined },
    B15A: String(blocks.hours),
    B15C: { PP: numbered(blocks.periods, ({ amount }) => ({ AMT: plainAmount(amount) })) },
    B16: {
      CD: blocks.reason,
      FN: fitted(contactFirst, 20),
      LN: fitted(contactRest.join(" ") || contactFirst, 28),
      AC: phone.area,
      TEL: phone.exchange + phone.line,
      EXT: phone.extension,
    },
    B17A: {
      VP: numbered(vacation.code ? [vacation] : [], ({ code, from, to, amount }) => ({
        CD: code ?? "",
        ...moneyTree({
          from: code === "3" || code === "4" ? from : null,
          to: code === "3" ? to : null,
          amount: code === "1" ? ZERO : amount,
        }),
      })),
    },
    B17B: { SH: numbered(blocks.holidays, ({ date, amount }) => ({ DT: date, AMT: plainAmount(amount) })) },
    B17C: { OM: numbered(blocks.otherMonies, (money) => ({ CD: money.code, ...moneyTree(money) })) },
    B18: fitted(blocks.comment, 160),
    B19: {
      SP: blocks.specialPayments.map((payment) => ({
        "@cd": payment.code,
        ...moneyTree(payment),
        PRD: payment.amount ? payment.per : undefined,
      })),
    },
    B20: letterOf(contact.language),
  };
  return { tree, findings };
}

export const extractOf = (records: readonly { blocks: Blocks; contact: RoeContact }[]): Promise<Buffer> =>
  xmlOf({
    ROEHEADER: {
      "@FileVersion": "W-2.0",
      "@SoftwareVendor": packageJson.productName,
      "@ProductName": packageJson.productName,
      "@ProductVersion": packageJson.version,
      ROE: records.map(({ blocks, contact }) => roeTree(blocks, contact).tree),
    },
  });
