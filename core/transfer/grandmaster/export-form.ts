import { t } from "../../values/translate.ts";
import { exportFields } from "../exports/pay-fields.ts";
import type { IniSection, IniTag } from "./ini.ts";
import { formFieldsOf, separatorOf, tagValue, unknownTagNotes } from "./ini.ts";

const TAGS = ["add-section", "field-type-num", "field-period", "field-type"];
const TYPES = ["DECIMAL-PT", "SIGN-LEADING", "SIGN-TRAILING"];

/** An [EXPORT-FORM] as a profile, with a note for each thing that cannot be honoured. */
export function exportFormOf(section: IniSection, sections: readonly IniSection[]) {
  const notes: string[] = [];
  const added = new Set([section]);
  const withAdded = (own: readonly IniTag[]): IniTag[] =>
    own.flatMap((tag) => {
      if (tag.name !== "add-section") return tag;
      const other = sections.find((each) => each.name === tag.values[0]?.toUpperCase() && !added.has(each));
      if (!other) notes.push(t("There is no section [{{name}}] to add.", { name: tag.values[0] ?? "" }));
      return other && added.add(other) ? withAdded(other.tags) : [];
    });
  const tags = withAdded(section.tags);
  const fields = exportFields();
  const separator = separatorOf(section.tags);
  const columns = formFieldsOf(tags).map(({ name, width, decimals, tags: own }) => {
    const types = own.flatMap((tag) =>
      tag.name === "field-type" ? tag.values.map((value) => value.toUpperCase()) : [],
    );
    const period = tagValue(own, "field-period")?.toUpperCase() ?? "";
    for (const type of types.filter((each) => !TYPES.includes(each)))
      notes.push(t("The field-type {{type}} of {{name}} is not known, and is left out.", { type, name }));
    if (!["", "CURRENT", "PROMPT"].includes(period))
      notes.push(
        t("The field-period {{period}} of {{name}} is not known. The run that you choose is used.", { period, name }),
      );
    const known = fields.get(name);
    if (!known)
      notes.push(t("{{name}} is not a field that GrandMaster's guide lists, and is written blank.", { name }));
    if (name === "LCP") notes.push(t("LCP is written as the shares bought each pay, not as the tax credit."));
    if (name === "NET-CLAIM" || name === "QUE-NET-CLAIM")
      notes.push(t("{{name}} is blank for an employee whose claim follows the basic amount or a code.", { name }));
    return {
      field: known ? name : "FILLER",
      code: known?.of ? (tagValue(own, "field-type-num") ?? "") : "",
      width,
      decimals,
      impliedPoint: decimals !== undefined && !types.includes("DECIMAL-PT"),
      trailingSign: types.includes("SIGN-TRAILING"),
    };
  });
  const layout = {
    separator,
    hasHeader: false,
    quoteText: separator === ",",
    dates: "ddmmyy",
    encoding: "windows-1252",
    columns,
  };
  return { layout, notes: [...unknownTagNotes(tags, TAGS), ...notes] };
}
