import { t } from "../../../values/translate.ts";
import { type FieldType, squeezed } from "../fields/field.ts";

/**
 * What a time sheet's columns can hold, with the headers that mean each. Of two headers for one field, the earlier in its
 * list is read. They are from public samples, not from the makers' specifications.
 */
const FIELDS = {
  number: [
    "text",
    `Payroll ID, Employee export code, Employee number, Employee no, Employee ID, Emp no, Emp ID, Matricule, No d'employé,
    Numéro d'employé, Number, Numéro, Badge, Badge number, Badge no, Badge ID, Card, Card number, Card no, Staff ID, User ID, EnNo, AC-No, PIN`,
  ],
  email: ["text", "Email, Email address, Employee email, User email, Courriel"],
  employee: [
    "name",
    `Employee, Employé, Employée, Employee name, Full name, Display name, Name, Nom complet, Nom de l'employé, User, Utilisateur,
    Team member, Member, Person, Staff, Staff member, Worker`,
  ],
  surname: ["name", "Surname, Last name, Family name, lname, Nom de famille, Nom"],
  givenName: ["name", "Given name, First name, fname, Prénom"],
  date: [
    "date",
    "Date, Work date, Date worked, Shift date, Clock in date, In date, Date in, Start date, Local date, Punch date, Date de début, Day, Jour",
  ],
  outDate: ["date", "Clock out date, Out date, Date out, End date, Date de fin"],
  hours: [
    "hours",
    `Total paid hours, Paid hours, Payable hours, Paid total, Hours, Total hours, Hours worked, Worked hours, Net hours, Heures, Heures travaillées, Total des heures,
    Hrs, Total time, Duration (h), Duration, Durée, Duration (decimal), Decimal hours, Time (h), Time (decimal)`,
  ],
  in: [
    "text",
    `In, Time in, In time, Clock in, Clock in time, Clocked in, Punch in, Check in, Start, Start time, Local start time, Shift start, From,
    Entrée, Arrivée, Début, Heure d'entrée, Heure d'arrivée, Heure de début`,
  ],
  out: [
    "text",
    `Out, Time out, Out time, Clock out, Clock out time, Clocked out, Punch out, Check out, End, End time, Local end time, Shift end, Finish,
    Finish time, Stop, To, Sortie, Départ, Fin, Heure de sortie, Heure de départ, Heure de fin`,
  ],
  break: [
    "text",
    `Break, Breaks, Break minutes, Break (min), Break (mins), Unpaid break, Unpaid break (min), Unpaid minutes, Break length, Break duration,
    Break time, Meal break, Meal break (total), Total meal break, Lunch, Lunch break, Lunch minutes, Meal, Pause, Pauses, Pause (min), Repas`,
  ],
  breakHours: ["hours", "Break hours, Break (h), Break (hours), Unpaid break hours, Unpaid breaks, Unpaid break time"],
  breakStart: ["text", "Break start, Lunch start, Meal start, Meal break start, Début de pause"],
  breakEnd: ["text", "Break end, Lunch end, Meal end, Meal break end, Fin de pause"],
  breakType: ["text", "Break type, Type de pause"],
  punch: [
    "text",
    "Timestamp, Date time, Date and time, Date et heure, Horodatage, Punch time, Check time, Time, Heure, Punch, Pointage",
  ],
  direction: [
    "text",
    "In/Out, Direction, Punch type, Check type, Punch state, Event, Action, Sens, Type, Status, State",
  ],
  regular: ["hours", "Regular hours, Regular, Reg hours, Reg, Heures régulières, Heures normales"],
  overtime: [
    "hours",
    "Overtime, Overtime hours, OT hours, OT, Heures supplémentaires, Heures sup, Temps supplémentaire",
  ],
  double: ["hours", "Double time, Double time hours, Double OT, Double overtime, DT, DT hours, Temps double"],
  earning: ["earning", "Earning, Earnings, Earning code, Pay code, Pay type, Code, Gain, Code de gain"],
  rate: ["number", "Rate, Hourly rate, Taux, Taux horaire"],
  department: ["text", "Department, Dept, Département, Service"],
  job: ["text", "Job, Projet"],
} as const satisfies Record<string, readonly [FieldType, string]>;

export type TimeField = keyof typeof FIELDS;
export const TIME_FIELDS = Object.keys(FIELDS) as [TimeField, ...TimeField[]];

export const typeOfField = (field: TimeField): FieldType => FIELDS[field][0];

export const timeFieldNames = (): Record<TimeField, string> => ({
  employee: t("Employee"),
  number: t("Employee number"),
  email: t("Email"),
  surname: t("Surname"),
  givenName: t("Given name"),
  date: t("Date"),
  hours: t("Hours"),
  in: t("Time in"),
  out: t("Time out"),
  outDate: t("Date out"),
  break: t("Unpaid break, in minutes"),
  breakHours: t("Unpaid break, in hours"),
  breakStart: t("Start of the break"),
  breakEnd: t("End of the break"),
  breakType: t("Whether the break is paid"),
  punch: t("Time of a punch"),
  direction: t("Whether a punch is in or out"),
  regular: t("The clock's regular hours"),
  overtime: t("The clock's overtime"),
  double: t("The clock's double time"),
  earning: t("Earning"),
  rate: t("Hourly rate"),
  department: t("Department"),
  job: t("Job"),
});

const KNOWN = new Map(
  TIME_FIELDS.flatMap((field) =>
    FIELDS[field][1].split(",").map((header, rank) => [squeezed(header), { field, rank }] as const),
  ),
);

/** The field that a header means. A lower rank is a surer header. */
export function knownHeader(header: string): { field: TimeField; rank: number } | undefined {
  const bare = squeezed(header.slice(0, 80).replace("#", " number")).replace(/^timesheet/, "");
  const numbered = KNOWN.get(bare.replace(/\d$/, ""));
  return KNOWN.get(bare) ?? (numbered?.field === "in" || numbered?.field === "out" ? numbered : undefined);
}

/** The field that the user names, by its key or by one of its headers. */
export const timeFieldNamed = (name: string): TimeField | undefined =>
  TIME_FIELDS.find((field) => field === name) ?? knownHeader(name)?.field;
