import { createContext, useContext } from "react";

export const QuebecContext = createContext(true);

/** Whether the company pays anyone in Quebec, or ever has. If not, Quebec's fields and screens are left out. */
export const useQuebec = (): boolean => useContext(QuebecContext);

/** Tells the reports that this company has a use for. */
export function useIsReportUsed(): (report: { name: string }) => boolean {
  const usesQuebec = useQuebec();
  return ({ name }) => usesQuebec || !name.startsWith("rl-1");
}
