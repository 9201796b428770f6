import type { Input, Output } from "../../core/api.ts";
import { formatAmount } from "../../core/values/money.ts";
import { Refusal } from "../../core/values/refusal.ts";
import { t } from "../../core/values/translate.ts";
import type { Destination } from "../destination.ts";
import { writeOutput } from "../destination.ts";
import { idsOf } from "../employee-ids.ts";
import { describeFailure } from "../messages.ts";
import { withPayroll } from "../session.ts";

interface ContactOptions extends Destination {
  contactName?: string;
  contactPhone?: string;
  contactEmail?: string;
}

const optionOf = (field: string): string =>
  field.startsWith("employee")
    ? "--employee"
    : `--${field.replace(/\.(.)|[A-Z]/g, (match, letter) => `-${(letter ?? match).toLowerCase()}`)}`;

function byOption(error: unknown): never {
  throw error instanceof Refusal && error.code === "invalid"
    ? new Refusal("invalid", describeFailure(error, optionOf))
    : error;
}

function parted<Options extends ContactOptions>({
  contactName,
  contactPhone,
  contactEmail,
  out,
  force,
  ...rest
}: Options) {
  return {
    destination: { out, force },
    rest,
    contact: { name: contactName, phone: contactPhone, email: contactEmail },
  };
}

function warn(warnings: readonly string[]): void {
  for (const message of warnings) console.error(t("Warning: {{message}}", { message }));
}

export async function slips(
  path: string,
  options: Input<"slips.export"> & ContactOptions & { filed?: boolean },
): Promise<void> {
  const {
    destination,
    contact,
    rest: { filed, ...input },
  } = parted(options);
  let written: Output<"slips.export"> | undefined;
  await writeOutput(path, destination, async (session) => {
    written = await session.call("slips.export", { ...input, contact }).catch(byOption);
    return written.file;
  });
  const { id, warnings, reference, form, year, kind, slips: count } = written as Output<"slips.export">;
  // Only once the file is safely on disk.
  if (filed) await withPayroll(path, (session) => session.call("slips.markFiled", { id }));
  warn(warnings);
  const values = { reference, form, year, count };
  console.error(
    kind === "original"
      ? t("File {{reference}}. Original {{form}} slips for {{year}}: {{count}}.", values)
      : t("File {{reference}}. Amended or cancelled {{form}} slips for {{year}}: {{count}}.", values),
  );
}

export async function roe(
  path: string,
  options: Omit<Input<"roe.issue">, "employeeIds"> & ContactOptions & { employee: string[] },
): Promise<void> {
  const {
    destination,
    contact,
    rest: { employee, ...input },
  } = parted(options);
  await writeOutput(path, destination, async (session) => {
    const employeeIds = await idsOf(session, employee);
    const { file, warnings } = await session.call("roe.issue", { ...input, employeeIds, contact }).catch(byOption);
    warn(warnings);
    return file;
  });
}

export async function rl1(
  path: string,
  { out, force, filed, ...input }: Input<"slips.exportRl1"> & Destination & { filed?: boolean },
): Promise<void> {
  let written: Output<"slips.exportRl1"> | undefined;
  await writeOutput(path, { out, force }, async (session) => {
    written = await session.call("slips.exportRl1", input).catch(byOption);
    return written.file;
  });
  const { id, warnings, file, slips: count } = written as Output<"slips.exportRl1">;
  if (filed) await withPayroll(path, (session) => session.call("slips.markFiled", { id }));
  warn(warnings);
  console.error(
    t("RL-1 slips: {{count}}. Revenu Québec expects the file to be named {{name}}.", { count, name: file.fileName }),
  );
}

export async function quebecRates(path: string, input: Input<"rates.indexQuebec">): Promise<void> {
  const amounts = await withPayroll(path, (session) => session.call("rates.indexQuebec", input).catch(byOption));
  for (const { name, amount } of amounts) console.log(`${name}: ${formatAmount(amount)}`);
  console.error(t("Check these amounts against Revenu Québec's guide TP-1015.F."));
}
