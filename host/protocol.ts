import type { RefusalData } from "../core/values/refusal.ts";

/** A command on its way from a window to the worker. */
export interface Request {
  /** Chosen by the caller, who can cancel by it. */
  id: string;
  name: string;
  input: unknown;
  /** The payroll that the window is showing. If another is open by now, the command is refused. */
  payroll?: string;
}

export type Outcome = { result: unknown } | { error: RefusalData };
export type ProgressListener = (done: number, total: number) => void;

export type ToWorker = Request & { cancelled: Int32Array };
export type FromWorker = { id: string } & (Outcome | { progress: [done: number, total: number] });

/** What Electron's preload script gives the window. */
export interface DesktopBridge {
  call(request: Request, onProgress: ProgressListener): Promise<Outcome>;
  cancel(id: string): void;
  /** Each of these gives the path that the user chose, or null if they thought better of it. */
  choosePayroll(kind?: "payroll" | "backup"): Promise<string | null>;
  chooseNewPayroll(suggestedPath: string): Promise<string | null>;
  saveFile(fileName: string, base64: string): Promise<{ path: string | null } | { error: RefusalData }>;
}
