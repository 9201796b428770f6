import { safeFileName } from "../../values/text.ts";
import { type ChunkWriter, type OutputFile, outputFile, type Progress } from "../commands/command.ts";
import { onPaper } from "./on-paper.ts";
import type { Report } from "./report.ts";

export const REPORT_FORMATS = ["pdf", "csv", "xlsx", "json"] as const;
export type ReportFormat = (typeof REPORT_FORMATS)[number];

interface Writer {
  mediaType: string;
  write(report: Report, progress: Progress, writeChunk?: ChunkWriter): Promise<Buffer>;
}

// Each writer is loaded when it is first used: most commands need none of them.
const WRITERS: Record<ReportFormat, Writer> = {
  pdf: {
    mediaType: "application/pdf",
    write: async (report, progress, writeChunk) =>
      report.drawPdf?.(progress, writeChunk) ??
      (await import("./formats/pdf.ts")).pdfOf(onPaper(report), progress, writeChunk),
  },
  csv: {
    mediaType: "text/csv",
    write: async (report, progress, writeChunk) =>
      (await import("./formats/csv.ts")).csvOf(report.tables[0], progress, writeChunk),
  },
  xlsx: {
    mediaType: "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
    write: async (report) => (await import("./formats/xlsx.ts")).xlsxOf(report),
  },
  json: {
    mediaType: "application/json",
    write: async (report) => (await import("./formats/json.ts")).jsonOf(report),
  },
};

export async function renderReport(
  report: Report,
  format: ReportFormat,
  progress: Progress,
  writeChunk?: ChunkWriter,
): Promise<OutputFile> {
  const { mediaType, write } = WRITERS[format];
  return outputFile(`${safeFileName(report.fileStem)}.${format}`, mediaType, await write(report, progress, writeChunk));
}
