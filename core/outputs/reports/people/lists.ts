import { headed } from "../../../platform/documents/grouping.ts";
import type { Report } from "../../../platform/documents/report.ts";
import { column, textColumn } from "../../../platform/documents/report.ts";
import type { Store } from "../../../platform/store/store.ts";
import { formatDate, yearOf } from "../../../values/dates.ts";
import { formatSin } from "../../../values/identifiers.ts";
import { statusNames } from "../../../values/statuses.ts";
import { t } from "../../../values/translate.ts";
import type { Choices } from "../definition.ts";
import { dayHeading } from "../headings.ts";
import { chosenStaff, personColumns } from "../selection.ts";

export function nameAndAddress(store: Store, choices: Choices): Report {
  const { staff, selection } = chosenStaff(store, choices);
  const statuses = statusNames();
  const isFull = choices.options.show === "full";
  const rows = staff.map((person) => {
    const { address, phone, email, startDate, terminationDate, birthDate } = person;
    return {
      ...selection.cells(person),
      ...address,
      status: statuses[person.status],
      phone,
      email,
      sin: formatSin(person.sin),
      startDate,
      terminationDate,
      birthDate,
    };
  });
  const columns = [
    ...personColumns(),
    textColumn("status", t("Status")),
    textColumn("street", t("Address")),
    textColumn("city", t("City")),
    textColumn("region", t("Province")),
    textColumn("postalCode", t("Postal code")),
    textColumn("phone", t("Phone")),
    ...(isFull
      ? [
          textColumn("sin", t("SIN")),
          column("startDate", t("Start date"), "date"),
          column("terminationDate", t("Termination date"), "date"),
          column("birthDate", t("Birth date"), "date"),
        ]
      : [textColumn("email", t("Email"))]),
  ];
  return {
    ...dayHeading(store, t("Names and addresses"), choices.today),
    landscape: true,
    tables: [headed({ columns, rows }, selection.levels)],
    notes: [t("Employees: {{count}}", { count: rows.length })],
  };
}

export function newHires(store: Store, choices: Choices): Report {
  const year = choices.year ?? yearOf(choices.to ?? choices.from ?? choices.today);
  const { from = `${year}-01-01`, to = `${year}-12-31` } = choices;
  const { staff, selection } = chosenStaff(store, choices);
  const rows = staff.flatMap((person) =>
    [
      [person.startDate, t("Hired")],
      [person.rehireDate, t("Rehired")],
    ].flatMap(([date, kind]) =>
      date && date >= from && date <= to
        ? {
            ...selection.cells(person),
            sin: formatSin(person.sin),
            date,
            kind: kind ?? "",
            department: person.department,
            province: person.province,
          }
        : [],
    ),
  );
  const columns = [
    ...personColumns(),
    textColumn("sin", t("SIN")),
    column("date", t("Date"), "date"),
    textColumn("kind", t("Kind")),
    textColumn("department", t("Department")),
    textColumn("province", t("Province")),
  ];
  return {
    ...dayHeading(store, t("New hires"), to),
    subtitle: t("Started {{from}} to {{to}}", { from: formatDate(from), to: formatDate(to) }),
    landscape: false,
    tables: [headed({ columns, rows }, selection.levels)],
    notes: [t("Employees: {{count}}", { count: rows.length })],
  };
}
