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

/** Each layout's records as `field:first-last`, counted from 1. Whatever no field covers must be spaces. */
const LAYOUTS = {
  "td-80": {
    length: 80,
    typeAt: 1,
    H: "type:1 originator:2-11 kind:12 code:13-15 date:16-21 shortName:22-36 returnRouting:37-45 returnAccount:46-57 fileNumber:58-61",
    D: "type:1 name:2-24 date:25-30 reference:31-49 routing:50-58 account:59-70 cents:71-80",
    T: "type:1 count:2-9 total:10-23",
  },
  "rbc-152": {
    length: 152,
    typeAt: 7,
    A: "record:1-6 type:7 code:8-10 client:11-20 name:21-50 fileNumber:51-54 created:55-61 currency:62-64 input:65",
    C: "record:1-6 type:7 code:8-10 client:11-20 reference:22-40 payment:41-42 institution:43-46 transit:47-51 account:52-69 cents:71-80 date:87-93 name:94-123 language:124 shortName:126-140 currency:141-143 country:145-147 optional:152",
    Z: "record:1-6 type:7 code:8-10 client:11-20 count:21-26 total:27-40 zeros:41-68",
  },
  "scotiabank-105": {
    length: 105,
    typeAt: 1,
    A: "type:1 record:2-10 customer:11-20 fileNumber:21-24 created:25-30 centre:31-35 service:36",
    Y: "type:1 shortName:2-16 longName:17-46 institution:47-49 transit:50-54 account:55-66",
    C: "type:1 code:2-4 cents:5-14 date:15-20 institution:21-23 transit:24-28 account:29-40 name:41-70 reference:71-89 sundry:90-104",
    Z: "type:1 customer:11-20 fileNumber:21-24 debitTotal:25-38 debitCount:39-46 total:47-60 count:61-68",
  },
};

/** Reads a file of short records into their fields, and throws at any record that is out of shape. */
export function readRecords(layoutName, bytes) {
  const layout = LAYOUTS[layoutName];
  const lines = bytes.toString("latin1").replace(/\r\n$/, "").split("\r\n");
  const routingLine = lines[0].startsWith("$$") ? lines.shift() : null;
  const records = lines.map((line) => {
    if (line.length !== layout.length || /[^ -~]/.test(line))
      throw new Error(`Not ${layout.length} ASCII characters: ${line}`);
    const rest = [...line];
    const fields = layout[line[layout.typeAt - 1]].split(" ").map((spec) => {
      const [name, first, last = first] = spec.split(/[:-]/);
      rest.fill(" ", first - 1, Number(last));
      return [name, line.slice(first - 1, Number(last)).trimEnd()];
    });
    if (rest.join("").trim()) throw new Error(`Filler is not blank: ${line}`);
    return Object.fromEntries(fields);
  });
  return { routingLine, records };
}
