import { Button } from "@mantine/core";
import type { ReactNode } from "react";
import { t } from "../../core/values/translate.ts";
import { Empty } from "../components/screen.tsx";
import { linkTo } from "../navigation/router.ts";

export const NoEmployees = (): ReactNode => (
  <Empty
    title={t("There is nobody to pay yet")}
    note={t("Add your employees one by one, or bring them all in from a spreadsheet.")}
    actions={
      <>
        <Button component="a" href={linkTo("employees/new")}>
          {t("Add an employee")}
        </Button>
        <Button component="a" href={linkTo("utilities/import")} variant="default">
          {t("Import employees")}
        </Button>
      </>
    }
  />
);
