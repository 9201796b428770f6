import type { Input, Output } from "../../core/api.ts";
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
