import type { Output } from "../../../core/api.ts";
import { t } from "../../../core/values/translate.ts";
import type { MenuPlace, MenuState } from "../../../host/protocol.ts";
import { sections } from "../sections.tsx";

type Place = [path: string, label: string, done?: boolean];
type Next = Pick<Output<"runs.next">, "isSetUp" | "keyedLines" | "status">;

/** The steps of a pay in their order. Posting starts the next run, which clears the marks. */
const processMenu = (next: Next | undefined): Place[][] => [
  [
    ["run/set-up", t("Set up the run"), next?.isSetUp ?? false],
    ["run/hours", t("Enter hours"), next !== undefined && (next.keyedLines > 0 || next.status === "calculated")],
    ["run/review", t("Calculate and review"), next?.status === "calculated"],
  ],
  [
    ["run/post", t("Post")],
    ["run/send", t("Send out")],
  ],
  [
    ["run/hours/retroactive", t("Retroactive pay")],
    ["utilities/import/hours", t("Import hours")],
  ],
];

const employeesMenu = (): Place[][] => [
  [
    ["employees", t("Employee list")],
    ["employees/new", t("Add an employee")],
  ],
  [
    ["employees/groups", t("Employee groups")],
    ["employees/change", t("Change many employees, or give a raise")],
  ],
  [["employees/roe", t("Records of employment")]],
];

const reportsMenu = (): Place[][] => [
  [
    ["reports", t("All reports")],
    ["reports/design/new", t("Design a report")],
  ],
];

/** The side bar's sections as native menus, with what is closed to this user greyed out. */
export function placesInMenus(
  mayVisit: (path: string) => boolean,
  next: Next | undefined,
): Pick<MenuState, "sections" | "menus"> {
  const place = ([path, label, done]: Place): MenuPlace => ({ path, label, done, enabled: mayVisit(path) });
  const own: Record<string, Place[][]> = { run: processMenu(next), employees: employeesMenu(), reports: reportsMenu() };
  return {
    sections: sections().map(({ path, title }) => place([path, title])),
    menus: sections().flatMap(({ path, title, tabs }) => {
      const groups = own[path] ?? (tabs && [tabs.map((tab): Place => [`${path}/${tab.path}`, tab.title])]);
      return groups
        ? { label: path === "run" ? t("Process") : title, groups: groups.map((group) => group.map(place)) }
        : [];
    }),
  };
}
