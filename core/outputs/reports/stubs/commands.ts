import { z } from "zod";
import type { OutputFile } from "../../../platform/commands/command.ts";
import { command, outputFile, reading } from "../../../platform/commands/command.ts";
import type { Store } from "../../../platform/store/store.ts";
import { readEmployee } from "../../../records/employees/records.ts";
import * as field from "../../../values/fields.ts";
import { Refusal } from "../../../values/refusal.ts";
import { listedName, safeFileName } from "../../../values/text.ts";
import { t } from "../../../values/translate.ts";
import { REPORT_CHOICES } from "../definition.ts";
import { stubSetUp } from "./set-up.ts";
import type { PackedStub } from "./stub.ts";
import { chosenStubs } from "./stubs.ts";

const request = z.strictObject({
  ...REPORT_CHOICES,
  protection: field.oneOf(["none", "birth-date", "sin", "password"]).default("none"),
  password: z.string().max(60).default(""),
});

function passwordFor(
  store: Store,
  { protection, password }: z.output<typeof request>,
  employeeId: number,
): string | undefined {
  if (protection === "none") return undefined;
  if (protection === "password") {
    if (password.length < 6) throw new Refusal("invalid", t("Use a password of at least 6 characters."), "password");
    return password;
  }
  const employee = readEmployee(store, employeeId);
  const secret = protection === "sin" ? employee.sin : employee.birthDate?.replaceAll("-", "");
  if (secret) return secret;
  const who = { number: employee.number, name: listedName(employee) };
  throw new Refusal(
    "invalid",
    t("Employee {{number}} ({{name}}) lacks what this password is made from. Enter it, or choose another kind.", who),
    "protection",
  );
}

export const stubCommands = {
  "stubs.setUp": reading("reports.run", stubSetUp.read),
  "stubs.saveSetUp": command({
    input: stubSetUp.schema,
    privilege: "company.change",
    effect: "change-other",
    handle: stubSetUp.save,
  }),

  /** A PDF for each employee, in one zip file. */
  "stubs.separate": command({
    input: request,
    privilege: "export",
    effect: "output",
    handle({ store, today, progress, record, require }, input) {
      require("pay.view");
      const { heading, stubs } = chosenStubs(store, { ...input, today, progress });
      if (stubs.length === 0) throw new Refusal("not-found", t("There are no records for these choices."));
      const parts = [...Map.groupBy(stubs, ({ payment }) => payment.employeeId)].map(([id, own]) => ({
        own,
        password: passwordFor(store, input, id),
      }));
      record({ subject: heading.fileStem, after: { employees: parts.length, protection: input.protection } });
      return { heading, parts, setUp: stubSetUp.read(store) };
    },
    async finish({ heading, parts, setUp }, progress) {
      const [{ stubsPdf }, { zipOf }] = await Promise.all([
        import("./pdf.ts"),
        import("../../../platform/documents/formats/zip.ts"),
      ]);
      const files: OutputFile[] = [];
      for (const { own, password } of parts) {
        progress(files.length, parts.length);
        const { payment } = own[0] as PackedStub;
        const name = safeFileName(`${payment.number} ${heading.date} ${listedName(payment)}`);
        files.push(
          outputFile(`${name}.pdf`, "application/pdf", await stubsPdf(heading, own, setUp, () => {}, { password })),
        );
      }
      return zipOf(heading.fileStem, files);
    },
  }),
};
