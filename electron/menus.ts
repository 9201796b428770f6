import { type BrowserWindow, type ContextMenuParams, type MenuItemConstructorOptions as Item, Menu } from "electron";
import { t } from "../core/values/translate.ts";
import type { MenuPlace, MenuState, Order } from "../host/protocol.ts";
import { CHANNELS } from "./channels.ts";
import { PRODUCT, showAbout } from "./messages.ts";

const MOST_RECENT = 10;
const LINE: Item = { type: "separator" };

const onMac = (): boolean => process.platform === "darwin";
/** A menu's label with its ampersands doubled, since a single one would underline the next letter. */
const plain = (text: string): string => text.replaceAll("&", "&&");
const withLines = (groups: Item[][]): Item[] =>
  groups.filter((group) => group.length > 0).flatMap((group, index) => (index === 0 ? group : [LINE, ...group]));
/** A shortcut that the menu only shows. The page answers the key itself, as it does in a browser. */
const pagesKey = (accelerator: string): Item => ({ accelerator, registerAccelerator: false });

const editMenu = (find: Item): Item => ({
  label: t("Edit"),
  submenu: [
    { role: "undo", label: t("Undo") },
    { role: "redo", label: t("Redo") },
    LINE,
    { role: "cut", label: t("Cut") },
    { role: "copy", label: t("Copy") },
    { role: "paste", label: t("Paste") },
    { role: "selectAll", label: t("Select all") },
    LINE,
    find,
  ],
});

const zoomItems = (): Item[] => [
  { role: "zoomIn", label: t("Zoom in"), accelerator: "CmdOrCtrl+=" },
  { role: "zoomOut", label: t("Zoom out") },
  { role: "resetZoom", label: t("Actual size") },
  { role: "togglefullscreen", label: t("Full screen") },
];

const macMenu = (about: Item, quit: Item): Item => ({
  label: PRODUCT,
  submenu: [
    about,
    LINE,
    { role: "hide", label: t("Hide Tamarack Payroll") },
    { role: "hideOthers", label: t("Hide others") },
    { role: "minimize", label: t("Minimize") },
    LINE,
    quit,
  ],
});

/** Gives each menu the first of its letters that is free, as the key that opens it with Alt. A Mac has no such keys. */
function withAltKeys(menus: Item[]): Item[] {
  if (onMac()) return menus;
  const taken = new Set<string>();
  return menus.map((menu) => {
    const label = menu.label ?? "";
    const free = [...label.matchAll(/[a-z]/gi)].find(([letter]) => !taken.has(letter.toLowerCase()));
    if (!free) return menu;
    taken.add(free[0].toLowerCase());
    return { ...menu, label: `${label.slice(0, free.index)}&${label.slice(free.index)}` };
  });
}

/** The menu of a right click, which Electron does not have by itself. */
export function showContextMenu(
  window: BrowserWindow,
  { isEditable, selectionText, editFlags }: ContextMenuParams,
): void {
  if (!isEditable && !selectionText) return;
  const copy: Item = { role: "copy", label: t("Copy"), enabled: editFlags.canCopy };
  const editing: Item[] = [
    { role: "cut", label: t("Cut"), enabled: editFlags.canCut },
    copy,
    { role: "paste", label: t("Paste"), enabled: editFlags.canPaste },
    { role: "selectAll", label: t("Select all") },
  ];
  Menu.buildFromTemplate(isEditable ? editing : [copy]).popup({ window });
}

export function showMenus(window: BrowserWindow, state: MenuState): void {
  const asks = (label: string, order: Order, more?: Item): Item => ({
    label: plain(label),
    click: () => window.webContents.send(CHANNELS.order, order),
    ...more,
  });
  function place({ path, label, enabled, done }: MenuPlace): Item {
    const item = asks(label, { kind: "visit", path }, { enabled });
    if (done === undefined) return item;
    return {
      ...item,
      type: "checkbox",
      checked: done,
      click(clicked, ...rest) {
        // The system has flipped the mark, but only doing the step earns it.
        clicked.checked = done;
        item.click?.(clicked, ...rest);
      },
    };
  }

  const about: Item = { label: t("About Tamarack Payroll"), click: () => showAbout(window, state.ratesCover) };
  const quit: Item = { role: "quit", label: t("Quit"), accelerator: "CmdOrCtrl+Q" };
  const recent = state.recent
    .slice(0, MOST_RECENT)
    .map(({ path, company }) => asks(`${company} (${path})`, { kind: "open", path }));
  const file = [
    [
      asks(t("New payroll"), { kind: "new" }, { accelerator: "CmdOrCtrl+N" }),
      asks(t("Open a payroll"), { kind: "choose" }, { accelerator: "CmdOrCtrl+O" }),
      { label: t("Recent payrolls"), enabled: recent.length > 0, submenu: recent },
    ],
    [asks(t("Close payroll"), { kind: "close" }, { accelerator: "CmdOrCtrl+W", enabled: state.payroll !== "none" })],
    onMac() ? [] : [quit],
  ];
  const sections = state.sections.map((each, index) => ({ ...place(each), accelerator: `CmdOrCtrl+${index + 1}` }));
  const help = [
    [asks(t("Help for this screen"), { kind: "help" }, pagesKey("F1")), asks(t("Getting started"), { kind: "manual" })],
    onMac() ? [] : [about],
  ];

  Menu.setApplicationMenu(
    Menu.buildFromTemplate(
      withAltKeys([
        ...(onMac() ? [macMenu(about, quit)] : []),
        { label: t("File"), submenu: withLines(file) },
        editMenu(asks(t("Find"), { kind: "find" }, { ...pagesKey("CmdOrCtrl+K"), enabled: state.payroll === "open" })),
        { label: t("View"), submenu: withLines([sections, zoomItems()]) },
        ...state.menus.map(({ label, groups }) => ({
          label: plain(label),
          submenu: withLines(groups.map((group) => group.map(place))),
        })),
        { role: "help", label: t("Help"), submenu: withLines(help) },
      ]),
    ),
  );
}
