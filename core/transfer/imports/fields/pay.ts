import { t } from "../../../values/translate.ts";
import type { Fields } from "./field.ts";
import { fieldOf } from "./field.ts";

const EARNING = { of: "earning" } as const;
const CHARGE = { of: "earning", shared: true } as const;
const DEDUCTION = { of: "deduction" } as const;
const ACCUMULATOR = { of: "accumulator" } as const;

export const numberField = (): Fields => ({
  number: fieldOf(
    "text",
    t("Employee number"),
    "Number, Employee, Employee number, Employee no, Employee ID, Employee code, Emp no, Emp ID, Emp, EE number, No, ID, Numéro, Matricule, Employé, Numéro d'employé, No d'employé, No employé",
  ),
});

export const earningField = (): Fields => ({
  earning: fieldOf(
    "earning",
    t("Earning"),
    "Earning, Earnings, Earning code, Earning type, Code, Pay code, Pay type, Gain, Gains, Code de gain, Rémunération",
    EARNING,
  ),
});

export const payRateFields = (): Fields => ({
  salary: fieldOf("amount", t("Salary for a pay"), "Salary, Salary per pay, Salaire, Salaire par paie", EARNING),
  annualSalary: fieldOf(
    "amount",
    t("Annual salary"),
    "Annual salary, Salary annual, Yearly salary, Salary per year, Salaire annuel",
    EARNING,
  ),
  hourlyRate: fieldOf("number", t("Hourly rate"), "Hourly rate, Rate, Taux, Taux horaire", EARNING),
  usualHours: fieldOf("hours", t("Hours paid every pay"), "Usual hours, Heures habituelles", EARNING),
  splitAccounts: fieldOf("text", t("Accounts and their percents"), "", EARNING),
  tableRow: fieldOf("text", t("Row of the earnings table"), "Table row, Échelle", EARNING),
  tableColumn: fieldOf("text", t("Column of the earnings table"), "Table column, Échelon", EARNING),
  effective: fieldOf(
    "date",
    t("Date that the rate takes effect"),
    "Effective date, Effective, Date d'effet, Date d'entrée en vigueur",
    CHARGE,
  ),
});

export const lineFields = (): Fields => ({
  hours: fieldOf("hours", t("Hours"), "Hours, Hrs, Hours worked, Heures, Heures travaillées", EARNING),
  rate: fieldOf("number", t("Rate for these hours"), "Rate, Hourly rate, Taux, Taux horaire", EARNING),
  amount: fieldOf("amount", t("Amount for this pay"), "Amount, Montant", EARNING),
  workedOn: fieldOf("date", t("Date worked"), "Date, Work date, Date worked, Jour", CHARGE),
  workedDay: fieldOf("number", t("Date worked: day"), "", CHARGE),
  workedMonth: fieldOf("number", t("Date worked: month"), "", CHARGE),
  workedYear: fieldOf("number", t("Date worked: year"), "", CHARGE),
  lineDepartment: fieldOf("text", t("Department charged"), "Department, Dept, Département, Service", CHARGE),
  glAccount: fieldOf("text", t("GL account charged"), "GL account, GL, GL code, Compte GL", CHARGE),
  subAccount: fieldOf("text", t("GL sub-account charged"), "", CHARGE),
  job: fieldOf("text", t("Job"), "Job, Job code, Projet, Chantier", CHARGE),
});

export const deductionField = (): Fields => ({
  deduction: fieldOf(
    "deduction",
    t("Deduction"),
    "Deduction, Deduction code, Code, Retenue, Code de retenue",
    DEDUCTION,
  ),
});

export const deductionFields = (): Fields => ({
  deductionAmount: fieldOf(
    "amount",
    t("Deduction each pay"),
    "Amount, Employee amount, Deduction amount, Montant",
    DEDUCTION,
  ),
  benefitAmount: fieldOf(
    "amount",
    t("Benefit each pay"),
    "Benefit, Employer amount, Benefit amount, Avantage, Part de l'employeur",
    DEDUCTION,
  ),
  deductionRate: fieldOf(
    "percent",
    t("Employee's percent or rate"),
    "Percent, %, Rate, Employee percent, Pourcentage, Taux",
    DEDUCTION,
  ),
  benefitRate: fieldOf(
    "percent",
    t("Employer's percent or rate"),
    "Employer percent, Employer %, Employer rate, Taux de l'employeur",
    DEDUCTION,
  ),
  group: fieldOf("text", t("Deduction group"), "Group, Groupe", DEDUCTION),
  yearlyMaximum: fieldOf("amount", t("Yearly maximum"), "Yearly maximum, Annual maximum, Maximum annuel", DEDUCTION),
  lifetimeMaximum: fieldOf("amount", t("Lifetime maximum"), "Lifetime maximum, Maximum à vie", DEDUCTION),
  benefitAccount: fieldOf("text", t("Benefit's GL account"), "GL account, Compte GL", DEDUCTION),
  benefitSubAccount: fieldOf("text", t("Benefit's GL sub-account"), "", DEDUCTION),
});

export const overrideFields = (): Fields => ({
  deductionOverride: fieldOf(
    "amount",
    t("Deduction for the next pay only"),
    "Amount this pay, Montant cette paie",
    DEDUCTION,
  ),
  benefitOverride: fieldOf(
    "amount",
    t("Benefit for the next pay only"),
    "Benefit this pay, Avantage cette paie",
    DEDUCTION,
  ),
});

export const accumulatorField = (): Fields => ({
  accumulator: fieldOf(
    "accumulator",
    t("Kind of balance"),
    "Accumulator, Code, Bank, Accumulateur, Banque",
    ACCUMULATOR,
  ),
});

export const accumulatorFields = (): Fields => ({
  accumulatorRate: fieldOf("percent", t("Rate of accrual"), "Rate, Percent, %, Taux, Pourcentage", ACCUMULATOR),
  payOut: fieldOf("text", t("When it is paid out"), "Pay out, Versement", {
    ...ACCUMULATOR,
    choices: { never: "N, no, jamais", always: "A, toujours", "this-time": "T, cette fois" },
  }),
});

export const eiHistoryFields = (): Fields => ({
  periodEnd: fieldOf(
    "date",
    t("End of the period"),
    "Period end, Period ending, Period end date, Pay period end, Date, Fin de période, Fin de la période",
  ),
  periodHours: fieldOf(
    "hours",
    t("Insurable hours of the period"),
    "Hours, Insurable hours, Heures, Heures assurables",
  ),
  periodEarnings: fieldOf(
    "amount",
    t("Insurable earnings of the period"),
    "Earnings, Insurable earnings, Amount, Gains, Gains assurables, Rémunération assurable, Montant",
  ),
});
