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
