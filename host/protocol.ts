import type { Changes } from "../core/values/changes.ts";
import type { PaperSize } from "../core/values/paper.ts";
import type { RefusalData } from "../core/values/refusal.ts";
import type { Language } from "../core/values/translate.ts";

/** A command on its way from a window to the worker. */
export interface Request {
  /** The request's id, chosen by the caller, who can cancel by it. */
  id: string;
  name: string;
  input: unknown;
  /** The payroll that the window is showing. If another is open by now, the command is refused. */
  payroll?: string;
  /** The browser tab that it comes from. Each has its own sign-in, and all that name none share one. */
  tab?: string;
  /** Asks for `changes` beside the result. */
  wantsChanges?: boolean;
}

export type Outcome = { result: unknown; changes?: Changes } | { error: RefusalData };
export type ProgressListener = (done: number, total: number) => void;

export type ToWorker = Request & { cancelled: Int32Array };
/** A message from the worker. A `piece` is the next part of a long file, in base 64. */
export type FromWorker = { id: string } & (Outcome | { progress: [done: number, total: number] } | { piece: string });

/** What a menu or the system asks of the window, which first asks about any unsaved work. */
export type Order =
  { kind: "visit" | "open"; path: string } | { kind: "new" | "choose" | "close" | "find" | "help" | "manual" };

/** A screen in a native menu. One that has `done` shows a check mark. */
export interface MenuPlace {
  path: string;
  label: string;
  enabled: boolean;
  done?: boolean;
}

/** What the window tells the main process, so that the menus follow it. */
export interface MenuState {
  language: Language;
  /** The state of the payroll. A locked one is open, but has no screens to go to. */
  payroll: "none" | "locked" | "open";
  recent: { path: string; company: string }[];
  /** What About says of the tax rates. */
  ratesCover?: string[];
  /** The side bar's sections. */
  sections: MenuPlace[];
  /** Each menu's groups of screens. A line is drawn between groups. */
  menus: { label: string; groups: MenuPlace[][] }[];
}

export interface Paper {
  size: PaperSize;
  landscape: boolean;
}

/** What Electron's preload script gives the window. */
export interface DesktopBridge {
  call(request: Request, onProgress: ProgressListener): Promise<Outcome>;
  cancel(id: string): void;
  /** Each of these gives the path that the user chose, or null if they thought better of it. */
  choosePayroll(kind?: "payroll" | "backup"): Promise<string | null>;
  chooseNewPayroll(suggestedPath: string): Promise<string | null>;
  chooseFolder(): Promise<string | null>;
  saveFile(fileName: string, base64: string): Promise<{ path: string | null } | { error: RefusalData }>;
  /** Prints what the page shows for print, at actual size. `printed` is false if the user cancelled. */
  print(paper: Paper): Promise<{ printed: boolean } | { error: RefusalData }>;
  /** Whether the system has a store that a passphrase can be kept in. */
  canRemember(): Promise<boolean>;
  /** Keeps a payroll's passphrase there, so that it opens without asking. Null forgets it. */
  rememberPassphrase(path: string, passphrase: string | null): Promise<void>;
  showMenus(state: MenuState): void;
  /** Listens for orders from the menus. Those that came before there was a listener are given to it now. */
  onOrder(listener: (order: Order) => void): void;
}
