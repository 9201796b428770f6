import { Button, NativeSelect, TextInput } from "@mantine/core";
import { IconSearch } from "@tabler/icons-react";
import { type ReactNode, useMemo, useState } from "react";
import { searchedText } from "../../core/values/text.ts";
import { t } from "../../core/values/translate.ts";
import { call } from "../api/call.ts";
import { useAction, useRead } from "../api/queries.ts";
import { KeyButton } from "../components/key-button.tsx";
import { Loaded } from "../components/loaded.tsx";
import type { ListOrder } from "../components/long-list.tsx";
import { LongList } from "../components/long-list.tsx";
import { Empty, Screen } from "../components/screen.tsx";
import { useMatching } from "../components/use-matching.ts";
import { linkTo, navigate } from "../navigation/router.ts";
import { NoEmployees } from "../pickers/no-employees.tsx";
import { useCan } from "../session/access.ts";
import { ChangeMany } from "./change-many.tsx";
import { EmployeeScreen } from "./employee.tsx";
import { Groups } from "./groups.tsx";
import { HireScreen } from "./hire/hire.tsx";
import { employeeColumns, type ListedEmployee, sortedEmployees } from "./list-columns.tsx";

const NOBODY: ListedEmployee[] = [];

function EmployeeList({ order, onOrder }: { order: ListOrder; onOrder(order: ListOrder): void }): ReactNode {
  const [search, setSearch] = useState("");
  const [groupId, setGroupId] = useState<number | null>(null);
  const groups = useRead("groups.list", {}).data ?? [];
  const employees = useRead("employees.list", { groupId }, { keepLast: true });
  const found = useMatching(employees.data ?? NOBODY, search, searchedText);
  const can = useCan();
  const seesPay = can("rates.view");
  const pays = useRead("employees.listPay", {}, { enabled: seesPay }).data;
  const columns = useMemo(
    () => employeeColumns(seesPay ? new Map(pays?.map((pay) => [pay.id, pay])) : undefined),
    [seesPay, pays],
  );
  const sorted = useMemo(() => sortedEmployees(found, columns, order), [found, columns, order]);
  const openFirst = useAction(async () => {
    const [first] = sortedEmployees(await call("employees.list", { search, groupId }), columns, order);
    if (first) await navigate(`employees/${first.id}`);
  });
  const actions = (
    <>
      <TextInput
        autoFocus
        type="search"
        w={240}
        maxLength={200}
        aria-label={t("Search employees")}
        placeholder={t("Name, number or department")}
        leftSection={<IconSearch size={16} />}
        value={search}
        onChange={(event) => setSearch(event.currentTarget.value)}
        onKeyDown={({ key }) => key === "Enter" && openFirst.run()}
      />
      {groups.length > 0 && (
        <NativeSelect
          aria-label={t("Group")}
          maw={170}
          data={[
            { value: "", label: t("Everyone") },
            ...groups.map(({ id, name }) => ({ value: String(id), label: name })),
          ]}
          onChange={(event) => setGroupId(Number(event.currentTarget.value) || null)}
        />
      )}
      {can("employees.change") && (
        <>
          <Button component="a" href={linkTo("employees/groups")} variant="default">
            {t("Groups")}
          </Button>
          <Button component="a" href={linkTo("employees/change")} variant="default">
            {t("Change many")}
          </Button>
        </>
      )}
      {can("yearEnd") && (
        <Button component="a" href={linkTo("employees/roe")} variant="default">
          {t("Records of employment")}
        </Button>
      )}
      {can("employees.add") && (
        <KeyButton shortcut="F8" onPress={() => navigate("employees/new")}>
          {t("Add employee")}
        </KeyButton>
      )}
    </>
  );
  return (
    <Screen
      title={t("Employees")}
      note={employees.data && t("Shown: {{count}}", { count: found.length })}
      actions={actions}
    >
      <Loaded query={employees}>
        {() => {
          if (found.length === 0)
            return search || groupId ? (
              <Empty
                title={t("Nobody matches")}
                note={t("Try fewer letters. Accents and capitals make no difference.")}
              />
            ) : (
              <NoEmployees />
            );
          return (
            <LongList
              label={t("Employees")}
              rows={sorted}
              order={order}
              onOrder={onOrder}
              keyOf={({ id }) => id}
              onOpen={({ id }) => navigate(`employees/${id}`)}
              columns={columns}
            />
          );
        }}
      </Loaded>
    </Screen>
  );
}

export function Employees({ route: [id, namedTab] }: { route: string[] }): ReactNode {
  // Kept here, so that stepping from one employee to the next stays on the same tab.
  const [tab, setTab] = useState(namedTab ?? "summary");
  // So is the order of the list, so that it is the same on coming back from an employee.
  const [order, setOrder] = useState<ListOrder>({ column: 0, isDescending: false });
  const address = `${id}/${namedTab}`;
  const [shownAddress, setShownAddress] = useState(address);
  if (shownAddress !== address) {
    setShownAddress(address);
    if (namedTab || !id || id === "new") setTab(namedTab ?? "summary");
  }
  if (id === "new") return <HireScreen />;
  if (id === "groups") return <Groups />;
  if (id === "change") return <ChangeMany />;
  return id ? (
    <EmployeeScreen key={id} id={Number(id)} tab={tab} onTab={setTab} />
  ) : (
    <EmployeeList order={order} onOrder={setOrder} />
  );
}
