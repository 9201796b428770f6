import { z } from "zod";
import { command } from "../../platform/commands/command.ts";
import * as field from "../../values/fields.ts";
import type { AuditedChange } from "./entries.ts";
import { auditedChanges, auditFilter, auditKindNames } from "./entries.ts";

export const auditCommands = {
  /** The audit trail, newest first. `more` says that there are older entries past the limit. */
  "audit.list": command({
    input: z.strictObject({ ...auditFilter, limit: field.wholeNumber(1, 20_000).default(500) }),
    privilege: "audit.view",
    effect: "read",
    handle({ store }, { limit, ...filter }) {
      const changes: AuditedChange[] = [];
      for (const change of auditedChanges(store, filter)) if (changes.push(change) > limit) break;
      return { changes: changes.slice(0, limit), more: changes.length > limit, kinds: auditKindNames() };
    },
  }),
};
