import { NativeSelect } from "@mantine/core";
import type { ReactNode } from "react";
import { createContext, Fragment, useContext, useState } from "react";
import { t } from "../../core/values/translate.ts";
import { useRead } from "../api/queries.ts";
import { Loaded } from "../components/loaded.tsx";
import { mayLeave } from "../navigation/unsaved.ts";

interface TaxYear {
  year: number;
  years: number[];
  choose(year: number): void;
}

const YearContext = createContext<TaxYear | undefined>(undefined);

export const useYear = (): number => (useContext(YearContext) as TaxYear).year;

/** Gives every tab the chosen year, and starts it afresh when another is chosen. */
export function InYear({ children }: { children: ReactNode }): ReactNode {
  const [chosen, choose] = useState<number>();
  return (
    <Loaded query={useRead("yearEnd.years", {})}>
      {({ years, usual }) => (
        <YearContext value={{ year: chosen ?? usual, years, choose }}>
          <Fragment key={chosen ?? usual}>{children}</Fragment>
        </YearContext>
      )}
    </Loaded>
  );
}

export function YearSelect(): ReactNode {
  const { year, years, choose } = useContext(YearContext) as TaxYear;
  return (
    <NativeSelect
      aria-label={t("Tax year")}
      data={years.map(String)}
      value={String(year)}
      onChange={async ({ currentTarget: { value } }) => (await mayLeave()) && choose(Number(value))}
    />
  );
}
