import type { z } from "zod";
import type { employeeSchema } from "../employees/schema.ts";
import { checkDigitFor } from "../values/check-digit.ts";
import { addDays } from "../values/dates.ts";
import { plainAmount } from "../values/money.ts";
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
  { department: "Workshop", position: "Cabinetmaker", rate: [26, 38] },
  { department: "Workshop", position: "Finisher", rate: [21, 30] },
  { department: "Sales", position: "Account manager", salary: [70, 135] },
  { department: "Shipping", position: "Driver", rate: [20, 28] },
] as const;

function placeOf(index: number) {
  if (index % 7 === 3) return QUEBEC;
  return (index % 6 === 5 && ELSEWHERE[Math.floor(index / 6) % ELSEWHERE.length]) || ONTARIO;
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
  const account = (amount: number | null) => ({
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
    province,
    department: job.department,
    position: job.position,
    birthDate: addDays(`${year - 62}-01-01`, random.between(0, 33 * 365)),
    startDate: addDays(`${year - 9}-01-01`, random.between(0, 8 * 365)),
    address: { street: `${random.between(1, 980)} ${random.pick(STREETS)}`, city, region: province, postalCode },
    earnings:
      "salary" in job
        ? [{ code: "SALARY", amount: random.between(job.salary[0], job.salary[1]) * 100_000, per: "year" }]
        : [{ code: "REG", rate: plainAmount(random.between(job.rate[0] * 20, job.rate[1] * 20) * 5) }],
    deductions: [
      ...("rate" in job ? [{ code: "DUES", parameters: { deduction: "18.50" } }] : []),
      ...(random.chance(70) ? [{ code: "HEALTH", parameters: { deduction: "24.00", benefit: "48.00" } }] : []),
      ...(random.chance(40) ? [{ code: "RRSP", parameters: { deduction: String(random.between(2, 6)) } }] : []),
    ],
    bankAccounts: index % 12 === 9 ? [] : [...(index % 8 === 4 ? [account(20_000)] : []), account(null)],
  };
}
