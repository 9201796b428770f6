import { t } from "../../../values/translate.ts";
import type { ReportDefinition } from "../definition.ts";
import { choiceOption, switchOption } from "../definition.ts";
import { stubsReport } from "../stubs/stubs.ts";
import { balanceReport } from "./balances.ts";
import { chequeRegister } from "./cheque-register.ts";
import { detailedRegister } from "./detailed-register.ts";
import { periodSummary } from "./period-summary.ts";
import { register } from "./register.ts";
import { sentOutOption } from "./sent-out.ts";

export const payReports = (): ReportDefinition[] => {
  const pay = { family: "pay", period: "span", byEmployee: true } as const;
  return [
    {
      ...pay,
      name: "register",
      title: t("Payroll register"),
      description: t("Each employee's gross to net, with final totals."),
      options: [sentOutOption()],
      build: register,
    },
    {
      ...pay,
      name: "stubs",
      title: t("Pay stubs"),
      description: t("A statement for each pay, in the employee's language."),
      isForm: true,
      options: [
        choiceOption("paidBy", t("For those paid by"), {
          any: t("Cheque or deposit"),
          deposit: t("Direct deposit"),
          cheque: t("Cheque"),
        }),
      ],
      build: stubsReport,
    },
    {
      ...pay,
      name: "register-detail",
      title: t("Detailed register"),
      description: t("Every earning, deduction and employer cost, line by line."),
      options: [sentOutOption(), switchOption("everyCode", t("Show every code's year to date"))],
      build: detailedRegister,
    },
    {
      ...pay,
      name: "cheque-register",
      title: t("Cheque register"),
      description: t("Cheques by number, void ones too, and deposits."),
      byEmployee: "narrowed",
      options: [
        choiceOption("deposits", t("Direct deposits"), {
          listed: t("By employee"),
          "by-branch": t("By bank branch"),
          none: t("Left out"),
        }),
        { ...switchOption("pageEach", t("A page for each branch")), when: ["deposits", "by-branch"] },
      ],
      build: chequeRegister,
    },
    {
      ...pay,
      name: "pay-period-summary",
      title: t("Pay period summary"),
      description: t("The figures of each pay, by employee or for the company."),
      options: [
        choiceOption("show", t("Show"), { employees: t("Each employee's pays"), runs: t("The company's runs") }),
        switchOption("benefits", t("Show the employer's cost")),
        { ...switchOption("pageEach", t("A page for each employee")), when: ["show", "employees"] },
      ],
      build: periodSummary,
    },
    {
      ...pay,
      name: "accumulator-balances",
      title: t("Vacation and other balances"),
      description: t("Vacation pay and other money or hours held for employees."),
      period: "day",
      byCode: "accumulator",
      build: (store, choices) => balanceReport(store, choices, "accrual"),
    },
    {
      ...pay,
      name: "arrears",
      title: t("Arrears"),
      description: t("Deductions and advances that employees still owe."),
      period: "day",
      byCode: "deduction",
      build: (store, choices) => balanceReport(store, choices, "arrears"),
    },
  ];
};
