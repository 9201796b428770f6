import { Box, Button, Group, SegmentedControl, TextInput } from "@mantine/core";
import { IconSearch } from "@tabler/icons-react";
import { type ReactNode, useState } from "react";
import { Refusal } from "../../core/values/refusal.ts";
import { t } from "../../core/values/translate.ts";
import { useRead } from "../api/queries.ts";
import { Loaded } from "../components/loaded.tsx";
import { choicesOf } from "../forms/fields.tsx";
import { linkTo, navigate, useRoute } from "../navigation/router.ts";
import { mayLeave } from "../navigation/unsaved.ts";
import { AddPayButton } from "../pay-types/add-pay.tsx";
import { useCan } from "../session/access.ts";
import { AllLines } from "./all-lines.tsx";
import { BackPay } from "./back-pay.tsx";
import { BatchTotals } from "./batch-totals.tsx";
import { CalculateButton } from "./calculate-button.tsx";
import { HoursByDay, timeCells } from "./hours-by-day.tsx";
import { HoursByPeriod } from "./hours-by-period.tsx";
import { periodCells } from "./period-cells.ts";
import { useCellDrafts } from "./use-cell-drafts.ts";

export function Hours(): ReactNode {
  const drafts = {
    grid: useCellDrafts(periodCells),
    days: useCellDrafts(timeCells("day")),
    weeks: useCellDrafts(timeCells("week")),
  };
  const can = useCan();
  const backPay = useRead("backPay.list", {}, { enabled: can("runs.calculate") });
  const [search, setSearch] = useState("");
  const owed = backPay.data?.length ?? 0;
  const views = {
    grid: t("Grid"),
    days: t("Days"),
    weeks: t("Weeks"),
    lines: t("Lines"),
    ...(can("runs.calculate") && {
      retroactive: owed > 0 ? t("Retroactive pay ({{count}})", { count: owed }) : t("Retroactive pay"),
    }),
  };
  const chosen = useRoute()[2] ?? "";
  const view = chosen in views ? chosen : "grid";

  async function saveAll(): Promise<void> {
    const unsaved = await Promise.all(Object.values(drafts).map((each) => each.save()));
    if (unsaved.flat().length > 0)
      throw new Refusal("invalid", t("Correct the marked cells first, or press Esc in each to undo it."));
    if (!(await mayLeave())) throw new Refusal("cancelled", t("Add the line, or clear it, and calculate again."));
  }

  return (
    <>
      <Group gap="xs">
        <SegmentedControl
          aria-label={t("View")}
          data={choicesOf(views)}
          value={view}
          onChange={(next) => navigate(`run/hours/${next}`)}
        />
        {view in drafts && (
          <TextInput
            type="search"
            w={160}
            aria-label={t("Search employees")}
            placeholder={t("Name or number")}
            leftSection={<IconSearch size={16} />}
            value={search}
            onChange={(event) => setSearch(event.currentTarget.value)}
          />
        )}
        <Box flex={1} />
        <AddPayButton whose="ask" before={saveAll} />
        <BatchTotals />
        {can("import") && (
          <Button
            component="a"
            href={linkTo(view === "days" ? "utilities/import/timesheet" : "utilities/import/hours")}
            variant="default"
          >
            {t("Import hours")}
          </Button>
        )}
        <CalculateButton before={saveAll} />
      </Group>
      {view === "grid" && <HoursByPeriod drafts={drafts.grid} search={search} />}
      {view === "days" && <HoursByDay by="day" drafts={drafts.days} search={search} />}
      {view === "weeks" && <HoursByDay by="week" drafts={drafts.weeks} search={search} />}
      {view === "lines" && <AllLines />}
      {view === "retroactive" && <Loaded query={backPay}>{(all) => <BackPay all={all} />}</Loaded>}
    </>
  );
}
