import type { Context, Progress } from "../../platform/commands/command.ts";
import type { Store } from "../../platform/store/store.ts";
import { readJson } from "../../platform/store/stored-json.ts";
import { Refusal } from "../../values/refusal.ts";
import { compareNaturally } from "../../values/text.ts";
import { t } from "../../values/translate.ts";
import type { SlipForm } from "./boxes.ts";
import { FORMS } from "./boxes.ts";
import { calculateSlips } from "./calculate.ts";
import type { Slip, SlipKey, StoredSlip } from "./slip.ts";
import { completeSlip, isInForce, slipBasisSchema, slipContentSchema, slipEditsSchema } from "./slip.ts";

type SlipRow = Omit<StoredSlip, "calculated" | "basis" | "edits" | "filed" | "byHand" | "deleted"> &
  Record<"calculated" | "basis", string> &
  Record<"edits" | "filed", string | null> &
  Record<"byHand" | "deleted", number>;

const selectSlips = (store: Store, where: string, value: number): StoredSlip[] =>
  store.all<SlipRow>(`SELECT * FROM slips WHERE ${where} = ?`, value).map((row) => ({
    ...row,
    byHand: row.byHand === 1,
    deleted: row.deleted === 1,
    calculated: readJson(slipContentSchema, row.calculated),
    basis: readJson(slipBasisSchema, row.basis),
    edits: row.edits === null ? null : readJson(slipEditsSchema, row.edits),
    filed: row.filed === null ? null : readJson(slipContentSchema, row.filed),
  }));

export function readSlip(store: Store, id: number): Slip {
  const [slip] = selectSlips(store, "id", id);
  if (!slip) throw new Refusal("not-found", t("This is no longer on file. It may have been deleted."));
  return completeSlip(slip);
}

/** Saves a slip, adding it if its id is 0, and gives its id. */
export function writeSlip(store: Store, slip: StoredSlip): number {
  const { id, year, form, employeeId, province, payrollAccount, calculated, basis, edits, filed } = slip;
  const row = {
    year,
    form,
    employeeId,
    province,
    payrollAccount,
    byHand: Number(slip.byHand),
    deleted: Number(slip.deleted),
    calculated: JSON.stringify(calculated),
    basis: JSON.stringify(basis),
    edits: edits && JSON.stringify(edits),
    filed: filed && JSON.stringify(filed),
    version: slip.version + 1,
  };
  if (id === 0) return store.insert("slips", row);
  store.update("slips", row, { id });
  return id;
}

/** A text that changes whenever anything that a year's slips are made from does. */
const fingerprintOf = (store: Store, year: number): string =>
  store.value(
    `SELECT json_array(
      (SELECT max(postedOrder) FROM runs WHERE year = ?1),
      (SELECT sum(version) FROM employees WHERE id IN (SELECT employeeId FROM totals WHERE year = ?1)),
      (SELECT sum(version) FROM codes),
      (SELECT group_concat(id || ':' || version) FROM records WHERE kind = 'group'),
      (SELECT group_concat(name || ':' || version) FROM settings WHERE name GLOB 'yearEnd *' AND name <= 'yearEnd ' || ?1),
      (SELECT group_concat(id) FROM installedEditions))`.replaceAll("?1", String(year)),
  );

export function creationState(store: Store, year: number): "none" | "stale" | "current" {
  const saved = store.get<{ fingerprint: string }>(
    "SELECT fingerprint FROM taxYears WHERE year = ?",
    year,
  )?.fingerprint;
  return !saved ? "none" : saved === fingerprintOf(store, year) ? "current" : "stale";
}

export function updateTaxYear(store: Store, year: number, columns: Record<string, string>): void {
  store.run("INSERT OR IGNORE INTO taxYears (year) VALUES (?)", year);
  store.update("taxYears", columns, { year });
}

const keyOf = ({ form, employeeId, province, payrollAccount }: SlipKey): string =>
  `${form} ${employeeId} ${province} ${payrollAccount}`;

/** The stored slips with what pay now gives laid under their edits. Those that nothing has changed come back as they were. */
function recalculated(store: Store, year: number, stored: readonly StoredSlip[], progress: Progress): StoredSlip[] {
  const fresh = new Map(calculateSlips(store, year, progress).map((slip) => [keyOf(slip), slip]));
  const saved = stored.map((slip) => {
    const found = fresh.get(keyOf(slip));
    fresh.delete(keyOf(slip));
    const { calculated, basis } = found ?? { calculated: { ...slip.calculated, boxes: {} }, basis: {} };
    return JSON.stringify([calculated, basis]) === JSON.stringify([slip.calculated, slip.basis])
      ? slip
      : { ...slip, calculated, basis };
  });
  return [
    ...saved,
    ...[...fresh.values()].map((slip) => ({
      ...slip,
      id: 0,
      year,
      byHand: false,
      edits: null,
      deleted: false,
      filed: null,
      version: 0,
    })),
  ];
}

const inOrder = (slips: readonly StoredSlip[]): Slip[] =>
  slips
    .map(completeSlip)
    .sort(
      (a, b) =>
        compareNaturally(a.content.number, b.content.number) ||
        compareNaturally(a.content.surname, b.content.surname) ||
        FORMS.indexOf(a.form) - FORMS.indexOf(b.form) ||
        (a.basis.order ?? 0) - (b.basis.order ?? 0),
    );

/** The slips as they were last created, by employee number. */
export const storedSlips = (store: Store, year: number): Slip[] => inOrder(selectSlips(store, "year", year));

/** The slips as creating them now would leave them, so that nothing is printed or checked from old figures. */
export function currentSlips(store: Store, year: number, progress: Progress = () => {}): Slip[] {
  const stored = selectSlips(store, "year", year);
  return inOrder(creationState(store, year) === "current" ? stored : recalculated(store, year, stored, progress));
}

export const slipsInForce = (store: Store, year: number, form: SlipForm): Slip[] =>
  currentSlips(store, year).filter((slip) => slip.form === form && isInForce(slip));

/**
 * Calculates and stores a year's slips. It can be done any number of times: edits, deletions and what was filed all
 * stay.
 */
export function createSlips({ store, record, progress }: Context, year: number): { added: number; changed: number } {
  const stored = selectSlips(store, "year", year);
  const unchanged = new Set(stored);
  const written = recalculated(store, year, stored, progress).filter((slip) => !unchanged.has(slip));
  for (const [index, slip] of written.entries()) {
    progress(index, written.length);
    writeSlip(store, slip);
  }
  updateTaxYear(store, year, { fingerprint: fingerprintOf(store, year) });
  const added = written.filter(({ id }) => id === 0).length;
  const counts = { added, changed: written.length - added };
  record({ subject: `slips ${year}`, after: counts });
  return counts;
}
