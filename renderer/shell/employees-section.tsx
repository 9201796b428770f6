import type { ReactNode } from "react";
import { t } from "../../core/values/translate.ts";
import { Screen } from "../components/screen.tsx";
import { Employees } from "../employees/employees.tsx";
import { Leaving } from "../roe/leaving.tsx";
import { RoeScreen } from "../roe/roe.tsx";
import { Roes } from "../roe/roes.tsx";

/** The employees, with leaving and records of employment. */
export function EmployeesSection({ route }: { route: string[] }): ReactNode {
  const [first, id] = [route[0], Number(route[1])];
  if (first === "leaving" && id) return <Leaving key={id} employeeId={id} />;
  if (first !== "roe") return <Employees route={route} />;
  return id ? (
    <RoeScreen key={id} id={id} />
  ) : (
    <Screen title={t("Records of employment")}>
      <div style={{ maxWidth: 1000 }}>
        <Roes />
      </div>
    </Screen>
  );
}
