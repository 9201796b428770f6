import { t } from "../../../values/translate.ts";
import { NIL } from "./figure.ts";
import { type DeductionMethod, employeePays, employerPays, method, parameter } from "./method.ts";

const ON_CONTRIBUTIONS = { selects: "nothing", stage: "contributions" } as const;

export const CHARGE_METHODS: DeductionMethod[] = [
  method(
    28,
    () => t("The employer's CPP and EI, charged back"),
    () => t("The employer's share of CPP or QPP and of EI is taken from the employee."),
    [],
    (_given, { employerContributions }) => ({ deduction: employerContributions }),
    ON_CONTRIBUTIONS,
  ),
  method(
    36,
    () => t("Sales tax on other deductions and benefits"),
    () =>
      t(
        "The first percent × the selected deductions, and the second × the selected benefits. With none selected, all of higher priority count, except those worked on net pay.",
      ),
    [employeePays("percent", "8"), employerPays("percent", "8")],
    ({ deduction, benefit }, facts) => ({
      deduction: deduction.times(facts.otherDeductions),
      benefit: benefit.times(facts.otherBenefits),
    }),
    { selects: "deductions", stage: "contributions" },
  ),
  method(
    37,
    () => t("The employee's share of an EI premium reduction"),
    () =>
      t(
        "The factor × the EI premium × the gap between the full multiple and the employer's own. The employer pays it, and it is added to net pay. Blank is five twelfths.",
      ),
    [parameter("factor", () => t("Employee's share"), "number", "0.4167")],
    ({ factor }, { ei, eiMultiple, fullEiMultiple }) => {
      const saving = ei.times(fullEiMultiple.less(eiMultiple));
      const benefit = factor.isZero ? saving.times(5).over(12) : factor.times(saving);
      return { benefit, deduction: NIL.minus(benefit.toTheCent()) };
    },
    ON_CONTRIBUTIONS,
  ),
  method(
    81,
    () => t("Rate on statutory and other deductions"),
    () => t("The factor × the sum of income tax, CPP or QPP, EI, QPIP and the selected deductions of higher priority."),
    [employeePays("number", "0.02")],
    ({ deduction }, { statutory, otherDeductions }) => ({
      deduction: deduction.times(statutory.plus(otherDeductions)),
    }),
    { selects: "deductions", stage: "net" },
  ),
];
