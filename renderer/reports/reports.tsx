import type { ReactNode } from "react";
import { useRead } from "../api/queries.ts";
import { Loaded } from "../components/loaded.tsx";
import type { ListedReport } from "../documents/choice-fields.tsx";
import type { ListedRun } from "../documents/period-fields.tsx";
import { Catalogue } from "./catalogue.tsx";
import { Designer } from "./designer/designer.tsx";
import { Letters } from "./letters/letters.tsx";
import { LookupTables } from "./lookup-tables.tsx";
import { ParallelRun } from "./parallel-run.tsx";
import { ReportScreen } from "./report-screen.tsx";

export function Reports({ route: [name, detail] }: { route: string[] }): ReactNode {
  const reports = useRead("reports.list", {});
  const runs = useRead("runs.list", {});
  function screenOf(listed: ListedReport[], allRuns: ListedRun[]): ReactNode {
    if (name === "letters") return <Letters />;
    if (name === "lookup-tables") return <LookupTables />;
    if (name === "parallel-run") return <ParallelRun />;

    if (name === "design") return <Designer key={detail} name={detail} runs={allRuns} />;
    const report = listed.find((each) => each.name === name);
    return report ? (
      <ReportScreen key={`${name}/${detail}`} report={report} runs={allRuns} run={detail} />
    ) : (
      <Catalogue reports={listed} />
    );
  }
  return (
    <Loaded query={reports}>
      {(listed) => <Loaded query={runs}>{(allRuns) => screenOf(listed, allRuns)}</Loaded>}
    </Loaded>
  );
}
