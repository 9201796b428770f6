import type { ReportDefinition } from "../reports/definition.ts";

export const yearEndReports = (): ReportDefinition[] => [];
