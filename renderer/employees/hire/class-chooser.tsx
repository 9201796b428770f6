import { NativeSelect } from "@mantine/core";
import type { ReactNode } from "react";
import type { EarningCode } from "../../../core/calculation/gross-to-net/codes.ts";
import { isSalary } from "../../../core/calculation/gross-to-net/salary-hours.ts";
import { t } from "../../../core/values/translate.ts";
import { call } from "../../api/call.ts";
import { useAction, useRead } from "../../api/queries.ts";
import { useEditorContext } from "../../forms/editor.tsx";
import { asksForRates, NO_STARTING_PAY } from "./pay-fields.tsx";
/** Starts a new employee from one of the company's classes, if it has any. */
export function ClassChooser({ codes }: { codes: readonly EarningCode[] }): ReactNode {
  const { form } = useEditorContext();
  const classes = useRead("classes.list", {}).data ?? [];
  const choose = useAction(async (classId: number) => {
    const blank = await call("employees.blank", classId ? { classId } : {});
    const { department, position, deductions, accumulators } = blank;
    const earnings = blank.earnings.map((own) =>
      isSalary(codes.find(({ code }) => code === own.code)) ? { ...own, per: "year" } : own,
    );
    form.setValues({
      earnings,
      deductions,
      accumulators,
      ...(asksForRates(blank.earnings, codes) && NO_STARTING_PAY),
      ...(department ? { department } : {}),
      ...(position ? { position } : {}),
    });
  });
  const data = [
    { value: "0", label: t("No default class") },
    ...classes.map(({ id, name }) => ({ value: String(id), label: name })),
  ];
  return (
    classes.length > 0 && (
      <NativeSelect
        aria-label={t("Default class")}
        data={data}
        onChange={(event) => choose.run(Number(event.currentTarget.value))}
      />
    )
  );
}
