import { createCutter } from "../../../platform/xml/findings.ts";
import { inSlipLetters } from "../../../platform/xml/letters.ts";
import { placeOf } from "../../../platform/xml/place.ts";
import type { XmlTree } from "../../../platform/xml/xml.ts";
import { phoneParts } from "../../../records/company/contact.ts";
import type { Address } from "../../../values/address.ts";
import { plainAmount, sumOf, ZERO } from "../../../values/money.ts";
import type { Box } from "../boxes.ts";
import { boxesOf } from "../boxes.ts";
import { twoLines } from "../filing/identity.ts";
import type { FiledSlip, Submission } from "../filing/submission.ts";
import { NO_SIN } from "../filing/submission.ts";
import type { SlipContent } from "../slip.ts";
import type { Rl1Sheet } from "./codes.ts";
import { rl1SheetsOf } from "./codes.ts";

/** The years that schema 2025.1 takes. */
export const SCHEMA_YEARS = [2025, 2026];

const SENDING_TYPES = { O: "1", A: "4", C: "6" };
const ELEMENTS = { O: "R", A: "A", C: "D" };
const LINE = 30;
type Cut = ReturnType<typeof createCutter>["cut"];

function namesTree(name: string, cut: Cut): XmlTree {
  const [Nom1, Nom2] = twoLines(name, cut);
  return { Nom1, Nom2 };
}

export function quebecAddressTree(address: Address, cut: Cut): XmlTree {
  const { code, country, postalCode } = placeOf(address);
  const [Ligne1, Ligne2] = twoLines(address.street, cut);
  const isCanadian = country === "CAN";
  return {
    Ligne1,
    Ligne2,
    Ville: cut(inSlipLetters(address.city), LINE),
    // The postal code's element has room only for a Canadian one.
    Province: isCanadian ? code : cut(inSlipLetters(`${address.region} ${address.postalCode}`), 20),
    CodePostal: isCanadian ? cut(postalCode, 6) : undefined,
  };
}

export function quebecPersonTree({ sin, number, surname, givenName }: SlipContent, cut: Cut, isBrief = false): XmlTree {
  return {
    NAS: sin || NO_SIN,
    No: isBrief ? undefined : number,
    NomFamille: cut(inSlipLetters(surname), LINE),
    Prenom: cut(inSlipLetters(givenName), LINE),
  };
}

function amountsTree({ main, source }: Rl1Sheet, all: readonly Box[]): XmlTree {
  // A further slip has only codes, but its list of amounts cannot be empty.
  const shown = Object.keys(main).length > 0 ? main : { G: ZERO };
  return Object.fromEntries(
    all.flatMap(({ box, element }) => {
      const amount = shown[box];
      if (!element || amount === undefined) return [];
      return [
        [element, box === "O" ? { MontantCaseO: plainAmount(amount), SourceCaseO: source } : plainAmount(amount)],
      ];
    }),
  );
}

function slipTrees(year: string, { content, type, numbers, replaces }: FiledSlip, all: readonly Box[]): XmlTree[] {
  const { cut } = createCutter();
  const start = (NoReleve: string | undefined): XmlTree => ({
    Annee: year,
    NoReleve,
    Identification: { Employe: quebecPersonTree(content, cut, type === "C") },
  });
  if (type === "C") return replaces.map(start);
  return rl1SheetsOf(content, all).map((sheet, index) => ({
    ...start(numbers[index]),
    Adresse: quebecAddressTree(content.address, cut),
    Montants: amountsTree(sheet, all),
    CaseRensCompl: sheet.codes.map(([code, amount]) => ({ CodeRensCompl: code, DonneeRensCompl: plainAmount(amount) })),
    NoReleveDerniereTrans: replaces[index],
  }));
}

/** A file of RL-1s, with a group for each account at Revenu Québec. All its slips are of one type. */
export function transmissionTree(
  { year, company, contact, slips }: Submission,
  numbers: NonNullable<Submission["quebec"]>,
): XmlTree {
  const [all, { cut }, Annee] = [boxesOf("RL-1"), createCutter(), String(year)];
  const type = slips[0]?.type ?? "O";
  const phone = phoneParts(contact.phone);
  const byAccount = Map.groupBy(slips, ({ payrollAccount }) => numbers.accounts[payrollAccount] ?? "");
  return {
    Transmission: {
      "@xmlns": "http://www.mrq.gouv.qc.ca/T5",
      "@VersionSchema": "2025.1",
      P: {
        Annee,
        TypeEnvoi: SENDING_TYPES[type],
        Preparateur: { No: numbers.transmitter, ...namesTree(company.name, cut) },
        Comptabilite: {
          Nom: cut(inSlipLetters(contact.name), LINE),
          IndRegional: phone?.area,
          Tel: phone && `${phone.exchange}-${phone.line}`,
          PosteTel: phone?.extension,
        },
        NoCertification: numbers.certification,
        CourrielResponsable: contact.email,
        IdPartenaireReleves: numbers.partnerId,
        IdProduitReleves: numbers.productId,
      },
      Groupe01: [...byAccount].map(([account, own]) => ({
        [ELEMENTS[type]]: own.map((slip) => () => slipTrees(Annee, slip, all)),
        T: {
          Annee,
          NbReleves: String(sumOf(own, (slip) => (type === "C" ? slip.replaces : slip.numbers).length)),
          Employeur: {
            NoId: account.slice(0, 10),
            TypeDossier: "RS",
            NoDossier: account.slice(-4),
            ...namesTree(company.name, cut),
            Adresse: quebecAddressTree(company.address, cut),
          },
        },
      })),
    },
  };
}
