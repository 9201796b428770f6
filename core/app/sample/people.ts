import type { z } from "zod";
import type { employeeSchema } from "../../records/employees/schema.ts";
import { checkDigitFor } from "../../values/check-digit.ts";
import { addDays } from "../../values/dates.ts";
import type { Cents } from "../../values/money.ts";
import { cents, plainAmount } from "../../values/money.ts";
import type { Random } from "./random.ts";

const GIVEN_NAMES =
  "Amélie Arjun Benoît Chloé Daniel Elena Farah François Grace Hamid Inès Jaspreet Kateri Liam Mei Nadia Noah Olivia Priya Raphaël Sofía Thomas Uma Wei Yusuf Zoé".split(
    " ",
  );
const SURNAMES =
  "Ahmed Bélanger Brown Campbell Chen Côté Dhillon Fraser Gagné García Kowalski Lebœuf MacDonald Nguyễn O'Brien Okafor Patel Roy Singh Smith St-Pierre Thériault Tremblay Wilson Wong".split(
    " ",
  );
const STREETS = ["Birch Street", "Cedar Avenue", "Larch Road", "Maple Crescent", "Spruce Drive", "Willow Lane"];
const INSTITUTIONS = ["001", "002", "003", "004", "006", "010", "815"];

const ONTARIO = { province: "ON", city: "Ottawa", postalCode: "K1S 2B4" } as const;
const QUEBEC = { province: "QC", city: "Gatineau", postalCode: "J8X 3H5" } as const;
const ELSEWHERE = [
  { province: "BC", city: "Victoria", postalCode: "V8T 1C6" },
  { province: "AB", city: "Calgary", postalCode: "T2N 1K7" },
  { province: "NS", city: "Halifax", postalCode: "B3K 2M8" },
] as const;

const JOBS = [
  { department: "Office", position: "Administrator", salary: [52, 72] },
  { department: "Workshop", position: "Cabinetmaker", trade: 1 },
  { department: "Workshop", position: "Finisher", trade: 2 },
  { department: "Sales", position: "Account manager", salary: [70, 135] },
  { department: "Shipping", position: "Driver", rate: [20, 28] },
] as const;

function placeOf(index: number) {
  if (index % 7 === 3) return QUEBEC;
  return (index % 6 === 5 && ELSEWHERE[Math.floor(index / 6) % ELSEWHERE.length]) || ONTARIO;
}

type Job = (typeof JOBS)[number];
type Details = z.input<typeof employeeSchema>;

function earningsOf(random: Random, job: Job, year: number): Details["earnings"] {
  if ("trade" in job) return [{ code: "REG", cell: { row: job.trade, column: random.between(1, 4) } }];
  if ("rate" in job)
    return [{ code: "REG", rate: plainAmount(random.between(job.rate[0] * 20, job.rate[1] * 20) * 5) }];
  const amount = random.between(job.salary[0], job.salary[1]) * 100_000;
  const salary = {
    code: "SALARY",
    amount,
    per: "year",
    changes: [{ from: `${year}-04-01`, amount: amount + 150_000 }],
  } as const;
  return job.department === "Sales"
    ? [{ ...salary, changes: [] }, { code: "CAR" }]
    : [
        {
          ...salary,
          changes: [...salary.changes],
          distribution: [
            { percent: "25", department: "Workshop" },
            { percent: "75", department: job.department },
          ],
        },
      ];
}

function deductionsOf(random: Random, job: Job, index: number): Details["deductions"] {
  return [
    ...("salary" in job
      ? [
          { code: "PENSION", group: random.chance(30) ? "Enhanced" : null },
          { code: "LIFE" },
          { code: "ADVANCE", deduction: 50_000 },
        ]
      : [{ code: "DUES" }]),
    ...(random.chance(70) ? [{ code: "HEALTH", group: random.chance(40) ? "Family" : null }] : []),
    ...(random.chance(30) ? [{ code: "RRSP", parameters: { deduction: String(random.between(2, 6)) } }] : []),
    ...(index % 25 === 6 ? [{ code: "LOAN", deduction: 7500, lifetimeMaximum: 100_000 }] : []),
    ...(index % 50 === 11 ? [{ code: "GARNISH" }] : []),
  ];
}

/** An invented employee. No real SIN of a resident begins with 0. */
export function inventEmployee(
  random: Random,
  index: number,
  count: number,
  year: number,
): z.input<typeof employeeSchema> {
  const job = JOBS[index % JOBS.length] ?? JOBS[0];
  const { province, city, postalCode } = placeOf(index);
  const sin = `0${String(4_000_000 + index * 37).padStart(7, "0")}`;
  const isPaidByCheque = index % 12 === 9;
  const account = (amount: Cents | null) => ({
    institution: random.pick(INSTITUTIONS),
    transit: random.digits(5),
    account: `1${random.digits(6)}`,
    amount,
  });
  return {
    number: String(index + 1).padStart(Math.max(3, String(count).length), "0"),
    surname: random.pick(SURNAMES),
    givenName: random.pick(GIVEN_NAMES),
    sin: sin + checkDigitFor(sin),
    email: isPaidByCheque ? "" : `employee${index + 1}@example.com`,
    province,
    department: job.department,
    position: job.position,
    birthDate: addDays(`${year - 62}-01-01`, random.between(0, 33 * 365)),
    startDate: addDays(`${year - 9}-01-01`, random.between(0, 8 * 365)),
    address: { street: `${random.between(1, 980)} ${random.pick(STREETS)}`, city, region: province, postalCode },
    language: province === "QC" ? "fr" : "en",
    compensationClass: province === "ON" && "salary" in job ? "ON-OFFICE" : null,
    custom: "trade" in job ? { text1: `L${index + 1}` } : {},
    earnings: earningsOf(random, job, year),
    deductions: deductionsOf(random, job, index),
    accumulators: [
      { code: "VACATION", rate: index % 3 === 0 ? "6" : null },
      ...("salary" in job ? [] : [{ code: "SICKBANK" }]),
    ],
    bankAccounts: isPaidByCheque ? [] : [...(index % 8 === 4 ? [account(cents(20_000))] : []), account(null)],
  };
}
