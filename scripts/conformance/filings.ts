import { spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { memoryPages, validateXML } from "xmllint-wasm";
import type { Result } from "./result.ts";

const TAMARACK = fileURLToPath(new URL("../../cli/tamarack.js", import.meta.url));
const SCHEMAS = {
  t4: ["cra-1.27-equivalent", "T619_T4.xsd"],
  t4a: ["cra-1.27-equivalent", "T619_T4A.xsd"],
  rl1: ["rl1-transcribed", "rl1-2025.1.xsd"],
  roe: ["roe-2.0", "PayrollExtractXmlV2.xsd"],
} as const;
type Kind = keyof typeof SCHEMAS;

/** Zeros, which have the right shape and could never be filed. */
const INVENTED_NUMBERS = [
  ...["--transmitter", "NP000000", "--first-slip", "00000001", "--certification", "RQ-26-00-000"],
  ...["--partner-id", "0".repeat(16), "--product-id", "0".repeat(16)],
];

async function schemaErrors(reference: string, kind: Kind, xml: string): Promise<string[]> {
  const [name, root] = SCHEMAS[kind];
  const folder = join(reference, "formats/schemas", name);
  const files = readdirSync(folder).map((fileName) => ({ fileName, contents: readFileSync(join(folder, fileName)) }));
  const { valid, errors } = await validateXML({
    xml: { fileName: "filing.xml", contents: xml },
    schema: files.filter(({ fileName }) => fileName === root),
    preload: files.filter(({ fileName }) => fileName !== root),
    maxMemoryPages: 256 * memoryPages.MiB,
  });
  return valid ? [] : errors.map(({ message }) => message);
}

/** Files from the sample company: as it comes, then with every box and block in use, and amended. */
function sampleFiles(cwd: string): [name: string, kind: Kind, xml: string][] {
  function run(...args: string[]): string {
    const { status, stdout, stderr } = spawnSync(
      process.execPath,
      [TAMARACK, args[0] ?? "", "sample.payroll", ...args.slice(1)],
      { cwd, encoding: "utf8" },
    );
    if (status !== 0) throw new Error(`tamarack ${args[0]}: ${stderr}`);
    return stdout;
  }
  const call = (name: string, input: object = {}) => JSON.parse(run("call", name, JSON.stringify(input)));
  function write(name: string, kind: Kind, ...options: string[]): [string, Kind, string] {
    run(kind, ...options, ...(kind === "roe" ? [] : ["--year", "2026", "--filed"]), "--out", "out.xml", "--force");
    return [name, kind, readFileSync(join(cwd, "out.xml"), "utf8")];
  }
  run("sample", "--runs", "26");
  const plain = [
    write("T4", "t4"),
    write("T4A", "t4a"),
    write("RL-1", "rl1", ...INVENTED_NUMBERS),
    write("ROE", "roe", "--employee", "001", "002", "004", "--reason", "A00"),
  ];

  const boxes: { box: string; form: string; place: string; within: string[] }[] = call("yearEnd.boxes");
  const slips: { id: number; form: string }[] = call("slips.list", { year: 2026 }).slips;
  const address = {
    street: "Appartement 12, 140 avenue des Champs-Élysées",
    city: "Paris",
    region: "France",
    postalCode: "75008",
  };
  for (const form of ["T4", "T4A"]) {
    const [first, second] = slips.filter((slip) => slip.form === form);
    const { id, version, content } = call("slips.get", { id: first?.id });
    const used = boxes
      .filter((box) => box.form === form && (form === "T4A" || box.place === "other"))
      .map(({ box }) => [box, 100]);
    const changes = {
      surname: "R&D; <Côté>",
      isBusiness: false,
      address,
      country: "FRA",
      dentalCode: "2",
      registration: "0000000",
      employmentCode: "15",
    };
    call("slips.save", {
      id,
      version,
      reason: "Every box",
      content: { ...content, ...changes, boxes: { ...content.boxes, ...Object.fromEntries(used) } },
    });
    if (second) call("slips.delete", { id: second.id });
  }
  const rl1s = slips.filter(({ form }) => form === "RL-1");
  const amended = call("slips.get", { id: rl1s[0]?.id });
  call("slips.save", {
    id: amended.id,
    version: amended.version,
    reason: "A benefit",
    content: { ...amended.content, boxes: { ...amended.content.boxes, V: 100 } },
  });
  call("slips.delete", { id: rl1s[1]?.id });
  const rl1Boxes = boxes.filter(({ form }) => form === "RL-1");
  const sources = rl1Boxes.filter(({ within }) => within.includes("O")).length;
  const everyBox = { ...Object.fromEntries(rl1Boxes.map(({ box }) => [box, 100])), O: sources * 100 };
  call("slips.add", {
    year: 2026,
    form: "RL-1",
    reason: "Every box",
    content: { surname: "R&D; <Côté>", givenName: "Zoé", address, boxes: everyBox },
  });
  call("yearEnd.saveContact", {
    ...call("yearEnd.contact"),
    phone: "613-555-0100 x12",
    transmitterAccount: "123456782",
    representativeId: "ABC1234",
    firstOwnerSin: "046454286",
  });
  const { id, version, blocks } = call("roe.start", { employeeId: 1, reason: "A00" });
  const money = { amount: 100, from: "2026-12-28", to: "2026-12-31" };
  const filled = {
    vacation: { code: "3", ...money },
    holidays: [{ date: "2027-01-01", amount: 100 }],
    otherMonies: [{ code: "B06", ...money }, { code: "U13" }],
    specialPayments: [{ code: "PSL01", ...money }],
  };
  call("roe.save", { id, version, blocks: { ...blocks, ...filled, address } });
  return [
    ...plain,
    write("T4 amendments", "t4", "--note", "Boxes & codes"),
    write("T4A amendments", "t4a"),
    write("RL-1 with every box", "rl1"),
    write("RL-1 amendments", "rl1"),
    write("RL-1 cancellations", "rl1"),
    write(
      "ROE amendment",
      "roe",
      "--employee",
      "001",
      "--reason",
      "K00",
      "--comment",
      "R&D; closed",
      "--amends",
      "W12345678",
      "--recall-date",
      "2027-03-01",
    ),
  ];
}

/** Each file against its agency's schema, and again with an element taken out, which the validator must notice. */
export async function checkFilings(reference: string): Promise<Result[]> {
  const folder = mkdtempSync(join(tmpdir(), "tamarack-"));
  try {
    const results: Result[] = [];
    for (const [name, kind, xml] of sampleFiles(folder)) {
      const missed = (await schemaErrors(reference, kind, xml.replace(/<(sin|B8|NAS)>\d+<\/\1>/, ""))).length === 0;
      results.push({
        name,
        problems: [...(await schemaErrors(reference, kind, xml)), ...(missed ? ["passes without its SIN"] : [])],
      });
    }
    return results;
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
