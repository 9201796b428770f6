import { SegmentedControl } from "@mantine/core";
import type { ReactNode } from "react";
import { choicesOf } from "../forms/fields.tsx";
/** The choice between dollars and a percent. */
export const UnitSwitch = ({
  label,
  isPercent,
  onChange,
}: {
  label: string;
  isPercent: boolean;
  onChange(isPercent: boolean): void;
}): ReactNode => (
  <SegmentedControl
    aria-label={label}
    flex="none"
    data={choicesOf({ dollars: "$", percent: "%" })}
    value={isPercent ? "percent" : "dollars"}
    onChange={(unit) => onChange(unit === "percent")}
  />
);
