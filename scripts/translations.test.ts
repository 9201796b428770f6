import { describe, expect, test } from "vitest";
import {
  findSentences,
  mismatchedIn,
  missingFrom,
  readCatalogue,
  readSources,
  unusedIn,
} from "./translations-catalogue.ts";

const foundIn = (source) => findSentences(new Map([["renderer/a.tsx", source]]));

describe("the checks", () => {
  test("find sentences however they are written, and nothing else", () => {
    const { uses, computed } = foundIn(
      [
        'const a = <p title={t("One")}>{t(',
        "  'Say \"two\"', { n: t(`Three`) })}</p>;",
        'const b = t(a ? "One" : "Four"); // t("A comment")',
        'const c = [split("No"), other.t("No"), \'t("No")\', t(b), t("No" + b)];',
      ].join("\n"),
    );
    expect(Object.fromEntries(uses)).toEqual({
      One: ["renderer/a.tsx:1", "renderer/a.tsx:3"],
      'Say "two"': ["renderer/a.tsx:1"],
      Three: ["renderer/a.tsx:2"],
      Four: ["renderer/a.tsx:3"],
    });
    expect(computed).toEqual(["renderer/a.tsx:4", "renderer/a.tsx:4"]);
  });

  test("refuse a source that cannot be parsed", () => {
    expect(() => foundIn('t("One"')).toThrow("renderer/a.tsx cannot be parsed");
  });

  test("name what is missing, blank or unused", () => {
    const { uses } = foundIn('t("Yes"); t("No"); t("Blank"); t("constructor");');
    const catalogue = { Yes: "Oui", Blank: " ", Gone: "Parti" };
    expect(missingFrom(catalogue, uses)).toEqual(["No", "Blank", "constructor"]);
    expect(unusedIn(catalogue, uses)).toEqual(["Gone"]);
  });

  test("let placeholders move, but not go, come or change", () => {
    const catalogue = {
      "{{a}} then {{b}}": "{{b}} après {{a}}",
      "Lost {{a}}": "Perdu",
      Added: "Ajouté {{a}}",
      "Renamed {{name}}": "Renommé {{nom}}",
    };
    expect(mismatchedIn(catalogue)).toEqual(["Lost {{a}}", "Added", "Renamed {{name}}"]);
  });
});

describe("the French catalogue (mend it with `node scripts/translations.ts --tidy`)", () => {
  const { uses, computed } = findSentences(readSources());
  const catalogue = readCatalogue();

  test("has every sentence", () => {
    expect(missingFrom(catalogue, uses)).toEqual([]);
  });

  test("has no unused sentence", () => {
    expect(unusedIn(catalogue, uses)).toEqual([]);
  });

  test("keeps each sentence's placeholders", () => {
    expect(mismatchedIn(catalogue)).toEqual([]);
  });

  test("is sorted", () => {
    expect(Object.keys(catalogue)).toEqual(Object.keys(catalogue).sort());
  });

  test("has typographic apostrophes, and no-break spaces at colons and guillemets", () => {
    const faulty = /'|[“”]| :|[^\u00a0]:( |$)|«[^\u00a0]|[^\u00a0]»/;
    expect(Object.values(catalogue).filter((french) => faulty.test(french))).toEqual([]);
  });

  test("can be checked: nothing reaches t() in a variable", () => {
    expect(computed).toEqual([]);
  });
});
