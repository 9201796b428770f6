import { getDocument } from "pdfjs-dist/legacy/build/pdf.mjs";

/** Each page's pieces of text, read by another library than wrote them. `y` is in points from the top. */
export async function pdfPieces(bytes, password) {
  const task = getDocument({ data: new Uint8Array(bytes), verbosity: 0, password });
  const pdf = await task.promise;
  const pages = [];
  for (let number = 1; number <= pdf.numPages; number += 1) {
    const page = await pdf.getPage(number);
    const [, , width, height] = page.view;
    const pieces = (await page.getTextContent()).items
      .filter(({ str }) => str.trim())
      .map(({ str, transform: [size, , , , left, up], width: length }) => ({
        text: str,
        size,
        left,
        right: left + length,
        y: height - up,
      }));
    pages.push({ width, pieces });
  }
  await task.destroy();
  return pages;
}

/** For each page, its lines from the top. */
export async function pdfPages(bytes, password) {
  return (await pdfPieces(bytes, password)).map(({ pieces }) =>
    [...Map.groupBy(pieces, ({ y }) => Math.round(y))]
      .sort(([a], [b]) => a - b)
      .map(([, parts]) =>
        parts
          .sort((a, b) => a.left - b.left)
          .map(({ text }) => text)
          .join(" "),
      ),
  );
}

/** Each page's tags as a screen reader meets them: `[role, ...children]`, where a child is another tag or its text. */
export async function pdfTags(bytes, password) {
  const task = getDocument({ data: new Uint8Array(bytes), verbosity: 0, password });
  const pdf = await task.promise;
  const pages = [];
  for (let number = 1; number <= pdf.numPages; number += 1) {
    const page = await pdf.getPage(number);
    const texts = new Map();
    const open = [];
    for (const { type, id, str } of (await page.getTextContent({ includeMarkedContent: true })).items) {
      if (type === "endMarkedContent") open.pop();
      else if (type) open.push(id ?? open.at(-1));
      else texts.set(open.at(-1), `${texts.get(open.at(-1)) ?? ""} ${str}`.replace(/\s+/g, " ").trim());
    }
    const read = ({ role, children, id }) => (role ? [role, ...children.map(read)] : (texts.get(id) ?? ""));
    const [part] = (await page.getStructTree()).children[0].children;
    pages.push({ language: part.lang, tags: read(part) });
  }
  await task.destroy();
  return pages;
}
