import type { ReactNode } from "react";
import { useQuebec } from "../session/quebec.ts";

/** What only a company that pays someone in Quebec needs to see. */
export const ForQuebec = ({ children }: { children: ReactNode }): ReactNode => useQuebec() && children;
