/** Reads a Standard 005 file by the standard's 1-based positions. */
export function readBankFile(bytes) {
  const records = bytes.toString("latin1").replace(/\r\n$/, "").split("\r\n");
  const at = (record, first, last) => record.slice(first - 1, last);
  const credits = records
    .filter((record) => record[0] === "C")
    .flatMap((record) =>
      [0, 1, 2, 3, 4, 5].map((place) => " ".repeat(24) + record.slice(24 + place * 240, 264 + place * 240)),
    )
    .filter((segment) => segment.trim())
    .map((segment) => ({
      amount: Number(at(segment, 28, 37)),
      date: at(segment, 38, 43),
      routing: at(segment, 44, 52),
      account: at(segment, 53, 64).trimEnd(),
      name: at(segment, 105, 134).trimEnd(),
      reference: at(segment, 175, 193).trimEnd(),
    }));
  const trailer = records.at(-1);
  return {
    records,
    credits,
    fileNumber: at(records[0], 21, 24),
    total: Number(at(trailer, 47, 60)),
    count: Number(at(trailer, 61, 68)),
  };
}
