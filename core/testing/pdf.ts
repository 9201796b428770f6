import { getDocument } from "pdfjs-dist/legacy/build/pdf.mjs";

/** A PDF's text, read by another library than wrote it: for each page, its lines from the top. */
export async function pdfPages(bytes) {
  const task = getDocument({ data: new Uint8Array(bytes), verbosity: 0 });
  const pdf = await task.promise;
  const pages = [];
  for (let number = 1; number <= pdf.numPages; number += 1) {
    const { items } = await (await pdf.getPage(number)).getTextContent();
    const lines = Map.groupBy(
      items.filter(({ str }) => str.trim()),
      ({ transform }) => Math.round(transform[5]),
    );
    pages.push(
      [...lines]
        .sort(([a], [b]) => b - a)
        .map(([, parts]) =>
          parts
            .sort((a, b) => a.transform[4] - b.transform[4])
            .map(({ str }) => str)
            .join(" "),
        ),
    );
  }
  await task.destroy();
  return pages;
}
