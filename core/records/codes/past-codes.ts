import { z } from "zod";
import { pastCopies, pastReader } from "../../platform/commands/past-set-up.ts";
import type { Store } from "../../platform/store/store.ts";
import { readJson } from "../../platform/store/stored-json.ts";
import { earningsTable } from "../company/earnings-table.ts";
import type { Codes } from "./codes.ts";
import { codesFrom, listCodes } from "./codes.ts";
import type { StoredCode } from "./schema.ts";
import { codeSchema } from "./schema.ts";

/** Gives the codes and the earnings table as they stood for a posted run. */
export type CodesAt = (postedOrder: number) => Codes;

/** Reads the history of the codes. A code that was added later is as it is today, since no older pay has it. */
export function readPastCodes(store: Store): CodesAt {
  const today = listCodes(store);
  const withLaterCodes = (json: string): StoredCode[] => {
    const then = new Map(readJson(z.array(codeSchema), json).map((code) => [code.code, code]));
    return today.map((code) => (then.get(code.code)?.kind === code.kind && then.get(code.code)) || code);
  };
  const listAt = pastReader(pastCopies(store, "codes"), withLaterCodes, today);
  const tableAt = pastReader(
    pastCopies(store, "earningsTable"),
    (json) => readJson(earningsTable.schema, json),
    earningsTable.read(store),
  );
  const known: { list: StoredCode[]; codes: Codes }[] = [];
  return (order) => {
    const [list, { scales }] = [listAt(order), tableAt(order)];
    const codes = known.find((each) => each.list === list && each.codes.scales === scales)?.codes;
    if (codes) return codes;
    known.push({ list, codes: codesFrom(list, scales) });
    return (known.at(-1) as { codes: Codes }).codes;
  };
}
