import { isUtf8 } from "node:buffer";
import iconv from "iconv-lite";
import { parseSync } from "ofx-js";
import { exactCents, readNumber } from "../../../values/numbers.ts";
import { readDate } from "../../../values/read-date.ts";
import { Refusal } from "../../../values/refusal.ts";
import { tidy } from "../../../values/text.ts";
import { t } from "../../../values/translate.ts";
import type { Transaction } from "./transaction.ts";
import { checkCount, chequeNumberOf } from "./transaction.ts";

type OfxNode = Record<string, unknown>;

export const isOfx = (text: string): boolean => /^\s*OFXHEADER\s*:|<OFX[\s>]/i.test(text.slice(0, 5000));

/** What the file says it is in, unless it has since been saved again as Unicode. */
export function declaredEncoding(bytes: Buffer): string | undefined {
  const [, xml, sgml] =
    /^\s*<\?xml[^>]*encoding=["']([\w-]+)|^CHARSET:\s*(1252)/m.exec(bytes.toString("latin1", 0, 500)) ?? [];
  const name = xml ?? (sgml && "windows-1252");
  return name && !isUtf8(bytes) && !/utf|ascii/i.test(name) && iconv.encodingExists(name) ? name : undefined;
}

const damaged = (): Refusal =>
  new Refusal("invalid", t("This OFX file is cut short or damaged. Download it from the bank again."));

/**
 * Turns OFX into XML. Version 1 leaves its values' tags open; they are closed here because ofx-js fails on an empty
 * one, and takes exponential time over a long name. For the same reason, elements that a statement does not need are
 * dropped.
 */
function asXml(text: string): string {
  const body = text
    .slice(text.search(/<OFX[\s>]/i))
    .replace(/<!--.*?(-->|$)/gs, "")
    .replace(/<!\[CDATA\[(.*?)(?:\]\]>|$)/gs, (_all, data: string) =>
      data.replaceAll("&", "&amp;").replaceAll("<", "&lt;"),
    );
  const open: string[] = [];
  let xml = "";
  for (const [, closing, tag = "", value = ""] of body.matchAll(
    /<(\/?)([A-Za-z][\w.:-]*)[^<>]*>((?:[^<]|<(?![A-Za-z/]))*)/g,
  )) {
    const name = tag.toUpperCase();
    if (/^(TRNAMT|DTPOSTED|FITID|CHECKNUM|NAME|MEMO|ACCTID)$/.test(name)) {
      if (!closing && open.at(-1) !== "BANKACCTTO") xml += `<${name}>${value.trim().replaceAll("<", "&lt;")}</${name}>`;
    } else if (/^(OFX|STMTRS|STMTTRN|BANKACCTTO)$/.test(name)) {
      if (!closing) open.push(name);
      else if (open.pop() !== name) throw damaged();
      if (open.length > 4) throw damaged();
      xml += `<${closing}${name}>`;
    }
  }
  if (open.length > 0 || !xml) throw damaged();
  return xml;
}

/** An element's children as a list, since the parser gives a lone child as itself. */
const childrenOf = (node: unknown, name: string): unknown[] => [(node as OfxNode | undefined)?.[name] ?? []].flat();

const NAMED_CHARACTERS: Record<string, string> = { apos: "'", quot: '"', nbsp: " " };

const textOf = (node: unknown, name: string): string =>
  tidy(
    String(childrenOf(node, name)[0] ?? "").replace(
      /&(apos|quot|nbsp);|&#(x[\da-f]{1,4}|\d{1,4});/gi,
      (_all, named?: string, code?: string) =>
        named ? (NAMED_CHARACTERS[named.toLowerCase()] ?? "") : String.fromCharCode(Number(`0${code}`)),
    ),
  );

export function readOfx(text: string): Transaction[] {
  const statements = childrenOf(parseSync(asXml(text)).OFX, "STMTRS");
  if (statements.length === 0)
    throw new Refusal(
      "invalid",
      t("This OFX file holds no statement of a bank account. Download the one for the payroll's account."),
    );
  return statements.flatMap((statement) =>
    childrenOf(statement, "STMTTRN").map((node, index): Transaction => {
      checkCount(index + 1);
      const [posted, figure] = [textOf(node, "DTPOSTED"), textOf(node, "TRNAMT")];
      // The rest is a time and a zone, which must not move the day.
      const date = readDate(/^\d{8}|^\d{4}-\d\d-\d\d/.exec(posted)?.[0] ?? "", "dmy", 2099);
      const amount = exactCents(readNumber(figure, figure.includes(".") ? "." : ","));
      if (!date || amount === undefined) {
        const values = { place: index + 1, text: date ? figure : posted };
        throw new Refusal(
          "invalid",
          date
            ? t("Transaction {{place}}: “{{text}}” is not an amount.", values)
            : t("Transaction {{place}}: “{{text}}” is not a date.", values),
        );
      }
      const description = [...new Set([textOf(node, "NAME"), textOf(node, "MEMO")])].filter(Boolean).join(" ");
      return {
        date,
        amount,
        description,
        number: chequeNumberOf(textOf(node, "CHECKNUM"), description),
        reference: textOf(node, "FITID"),
        account: textOf(statement, "ACCTID"),
      };
    }),
  );
}
