import { z } from "zod";
import { addTypedCode } from "../../administration/set-up/add-typed-code.ts";
import { CUSTOM } from "../../calculation/gross-to-net/codes.ts";
import { command, reading, sessionCommand } from "../../platform/commands/command.ts";
import { takenEver } from "../../processing/payments/totals.ts";
import { readCodes } from "../../records/codes/codes.ts";
import { payTypeOf } from "../../records/codes/pay-types.ts";
import { readEmployee } from "../../records/employees/records.ts";
import * as field from "../../values/fields.ts";
import { atLeastZero } from "../../values/money.ts";
import type { Privilege } from "../../values/privileges.ts";
import { blankRequest, givePay } from "./give.ts";
import { missedBenefits, putRight } from "./missed-benefits.ts";
import { codeNamed, proposeTypes, setType, suitableType } from "./proposals.ts";
import type { PayRequest } from "./request.ts";
import { requestSchema } from "./request.ts";
import { changesIfTyped, listPayTypes } from "./treatment.ts";

const TO_CHANGE: Privilege[] = ["earnings.change", "deductions.change"];
const byCode = z.strictObject({ code: field.payCode });
const typeChoice = z.strictObject({ code: field.payCode, payType: z.string().max(40) });

const GIVE = {
  input: requestSchema,
  privilege: "employees.change",
  affectedEmployees: ({ employeeId }: PayRequest) => (employeeId === null ? [] : [employeeId]),
  handle: givePay,
} as const;

export const payTypeCommands = {
  "payTypes.list": sessionCommand({
    onlyReads: true,
    input: z.strictObject({}),
    handle: listPayTypes,
  }),
  "payTypes.blank": command({
    input: z.strictObject({ payType: z.string().max(40), employeeId: field.orNull(field.id) }),
    privilege: "employees.change",
    effect: "read",
    handle: blankRequest,
  }),
  "payTypes.preview": command({ ...GIVE, effect: "dry-run" }),
  "payTypes.give": command({ ...GIVE, effect: "change-pay", warns: true }),
  /** What is left of each loan or debt that has a total. */
  "payTypes.balances": command({
    input: z.strictObject({ employeeId: field.id }),
    privilege: "pay.view",
    effect: "read",
    handle: ({ store }, { employeeId }) =>
      readEmployee(store, employeeId).deductions.flatMap(({ code, lifetimeMaximum }) =>
        lifetimeMaximum === null
          ? []
          : { code, balance: atLeastZero(lifetimeMaximum - takenEver(store, employeeId, code)) },
      ),
  }),

  "codes.addTyped": command({
    input: z.strictObject({ payType: z.string().max(40), code: field.orNull(field.payCode) }),
    privilege: ["earnings.add", "deductions.add"],
    effect: "change-pay",
    handle: (context, { payType, code }) => addTypedCode(context, payTypeOf(payType), { code }),
  }),
  "codes.proposeTypes": reading(TO_CHANGE, (store) => ({
    proposals: proposeTypes(store),
    missed: missedBenefits(store),
  })),
  "codes.changesIfTyped": command({
    input: typeChoice,
    privilege: TO_CHANGE,
    effect: "read",
    handle({ store }, { code: name, payType }) {
      const code = codeNamed(store, name);
      return payType === CUSTOM ? [] : changesIfTyped(code, suitableType(code, payType), readCodes(store));
    },
  }),
  "codes.setTypes": command({
    input: z.strictObject({ types: field.list(typeChoice, 2000) }),
    privilege: TO_CHANGE,
    effect: "change-pay",
    warns: true,
    handle: (context, { types }) => types.map(({ code, payType }) => setType(context, code, payType)),
  }),
  "totals.previewPutRight": command({ input: byCode, privilege: "totals.adjust", effect: "dry-run", handle: putRight }),
  "totals.putRight": command({ input: byCode, privilege: "totals.adjust", effect: "change-pay", handle: putRight }),
};
