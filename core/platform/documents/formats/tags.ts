import { currentLanguage } from "../../../values/translate.ts";

/** What a part of a page is, to a screen reader. */
export type Role = "heading" | "paragraph" | "table" | "row" | "column-heading" | "row-heading" | "cell";

/** The structure of a tagged PDF (ISO 32000-1, 14.7). Methods that give text give operators for the page. */
export interface Tags {
  startPage(): string;
  endPage(): string;
  open(role: Role): void;
  close(): void;
  /** Comes before each thing that is drawn. Lines and shading outside any text are marked as decoration. */
  before(isText: boolean): string;
  end(): void;
}

type Reference = PDFKit.PDFKitReference;

interface Element {
  data: object;
  /** Elements within it, and the numbers of the page's marked stretches that belong to it. */
  children: (Element | number)[];
}

const ROLES: Record<Role, object> = {
  heading: { S: "H1" },
  paragraph: { S: "P" },
  table: { S: "Table" },
  row: { S: "TR" },
  "column-heading": { S: "TH", A: { O: "Table", Scope: "Column" } },
  "row-heading": { S: "TH", A: { O: "Table", Scope: "Row" } },
  cell: { S: "TD" },
};
const OUTSIDE_TABLES: readonly Role[] = ["heading", "paragraph"];
const HOLDS_NO_TEXT: readonly Role[] = ["table", "row"];

/**
 * A file for more people than this is for the printer. Tagging each of its cells would take several times as long as
 * drawing them, so each page is one paragraph, in reading order.
 */
export const MOST_TAGGED_IN_DETAIL = 100;

export const languageTag = (): string => `${currentLanguage()}-CA`;

export const NO_TAGS: Tags = {
  startPage: () => "",
  endPage: () => "",
  open() {},
  close() {},
  before: () => "",
  end() {},
};

/** Tags a document for so many people. Each page's tags are written when it ends, so that they are not held. */
export function createTags(document: PDFKit.PDFDocument, people: number): Tags {
  const isDetailed = people <= MOST_TAGGED_IN_DETAIL;
  const root = document.getStructTreeRoot();
  const pages: Reference[] = [];
  const whole = document.ref({ S: "Document", P: root, K: pages });
  /** Each page's number, followed by the element of each of its marked stretches. */
  const owners: unknown[] = [];
  let page: Element | undefined;
  let stretches = 0;
  /** The parts being drawn, outermost first. One that runs on to a new page gets a new element there. */
  const opened: { role: Role; element?: Element }[] = [];
  let marking: Element | "decoration" | undefined;

  function add(parent: Element, role: Role): Element {
    const element = { data: ROLES[role], children: [] };
    parent.children.push(element);
    return element;
  }
  function innermost(): Element {
    let parent = page as Element;
    // The top of a new page is drawn in the middle of a table, and is no part of it.
    const standsAlone = OUTSIDE_TABLES.some((role) => role === opened.at(-1)?.role);
    for (const part of standsAlone ? opened.slice(-1) : opened) {
      part.element ??= add(parent, part.role);
      parent = part.element;
    }
    return parent;
  }
  function mark(owner: typeof marking): string {
    if (owner === marking) return "";
    const ending = marking ? "EMC\n" : "";
    marking = owner;
    if (!owner) return ending;
    if (owner === "decoration") return `${ending}/Artifact BMC\n`;
    owner.children.push(stretches);
    stretches += 1;
    return `${ending}/Span<</MCID ${stretches - 1}>>BDC\n`;
  }
  function write({ data, children }: Element, parent: Reference, ofPage: Reference[]): Reference {
    const K: unknown[] = [];
    const reference = document.ref({ ...data, P: parent, Pg: document.page.dictionary, K });
    for (const child of children) {
      if (typeof child === "number") ofPage[child] = reference;
      K.push(typeof child === "number" ? child : write(child, reference, ofPage));
    }
    reference.end(undefined);
    return reference;
  }

  return {
    startPage() {
      page = { data: { S: isDetailed ? "Sect" : "P", Lang: new String(languageTag()) }, children: [] };
      stretches = 0;
      for (const part of opened) part.element = undefined;
      Object.assign(document.page.dictionary.data, { StructParents: pages.length });
      return isDetailed ? "" : mark(page);
    },
    endPage() {
      if (!page) return "";
      const ofPage: Reference[] = [];
      owners.push(pages.length, ofPage);
      pages.push(write(page, whole, ofPage));
      return mark(undefined);
    },
    open(role) {
      if (!isDetailed) return;
      opened.push({ role });
      // An empty cell still holds its column's place.
      if (role === "cell" || role === "column-heading") innermost();
    },
    close() {
      opened.pop();
    },
    before(isText) {
      if (!isDetailed) return "";
      const role = opened.at(-1)?.role;
      if (role && !HOLDS_NO_TEXT.includes(role)) return mark(innermost());
      return mark(isText ? add(page as Element, "paragraph") : "decoration");
    },
    end() {
      Object.assign(root.data, { K: [whole], ParentTree: { Nums: owners }, ParentTreeNextKey: pages.length });
      whole.end(undefined);
    },
  };
}
