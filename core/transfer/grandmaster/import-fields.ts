import { t } from "../../values/translate.ts";

const pairs = (text: string): [string, string][] =>
  text
    .trim()
    .split(/\s+/)
    .map((pair) => pair.split("=") as [string, string]);
const upTo = (last: number): number[] => Array.from({ length: last }, (_, index) => index + 1);

const EXPENSES = pairs("CPP=cppExpense QPP=cppExpense UIC=eiExpense WCB=wcbExpense HLT=healthTaxExpense");

/** The import field that each of GrandMaster's names means. A name that ends in + is the same, but adds. */
export const IMPORT_FIELDS: ReadonlyMap<string, string> = new Map([
  ...pairs(`
    EE-NUMBER=number SURNAME=surname GIVEN-NAME=givenName ADDRESS=street ADDRESS2=street2 CITY=city PROVINCE=region
    PROVINCE2=province POST-CODE=postalCode SIN-NO=sin SEX=sex PHONE=phone
    TAX-OVER=taxMethod ADD-TAX=additionalTax REMOTE-ALLOW=northernDeduction OTHER-ALLOW=authorisedDeductions
    NET-CLAIM=federalClaim DEPENDANTS=dependants QUE-TAX-OVER=quebecTaxMethod QUE-ADD-TAX=additionalQuebecTax
    QUE-OTHER-ALLOW=quebecDeductions QUE-NET-CLAIM=quebecClaim EXEMPT-CPP=cppExempt EXEMPT-UIC=eiExempt
    START-DATE=startDate BIRTH-DATE=birthDate ANNIV-DATE=anniversaryDate TERM-DATE=terminationDate REHIRE-DATE=rehireDate
    DATE-1=date1 DATE-2=date2 DATE-3=date3 FIELD-A=text1 FIELD-B=text2 NUMERIC-1=number1 NUMERIC-2=number2
    WCB-CODE=compensationClass STC-SAL=surveyType STC-ZONE=surveyRegion HOURS-PAY=hoursPerPay MESSAGE=message NOTES=notes
    HOURS-WEEK=hoursPerWeek LCP=labourFundCredit SPLIT-ACCT=splitAccounts
    STATUS=status REVCAN-ACCT=payrollAccount POSITION=position FTE=fullTimePercent
    DFLT-DEPT=department DFLT-ACCT=wageAccount DFLT-SUB=wageSubAccount
    ANNUAL-SALARY=annualSalary HOURLY-RATE=hourlyRate ERN-ROW=tableRow ERN-COL=tableColumn
    EARN-NUM=earning ERN-RATE=rate ERN-AMOUNT=amount ERN-HOURS=hours HOURS=hours OVER-AMOUNT=amount ERN-OVR-AMOUNT=amount
    ERN-DEPT=lineDepartment ERN-ACCT=glAccount ERN-SUB=subAccount
    ERN-DATE=workedOn ERN-DD=workedDay ERN-MM=workedMonth ERN-YY=workedYear ERN-AMOUNT-YTD=earned ERN-HOURS-YTD=earnedHours
    DED-NUM=deduction DED-AMOUNT=deductionAmount BEN-AMOUNT=benefitAmount DED-GROUP=group
    BEN-EXP-ACCT=benefitAccount BEN-EXP-SUB=benefitSubAccount DED-AMOUNT-YTD=deducted BEN-AMOUNT-YTD=benefits
    DED-OVR-AMOUNT=deductionOverride BEN-OVR-AMOUNT=benefitOverride
    FED-TAX-YTD=federalTax QUE-TAX-YTD=quebecTax CPP-YTD=cpp QPP-YTD=qpp UIC-YTD=ei
    ACC-NUM=accumulator ACCUM-AMOUNT=balance ACCUM-RATE=accumulatorRate ACCUM-PAY-FLAG=payOut`),
  ...upTo(12)
    .slice(2)
    .flatMap((number) => pairs(`OPTION-A-${number}=text${number} OPTION-N-${number}=number${number}`)),
  ...upTo(3).flatMap((place) =>
    pairs("TRANSIT= AMOUNT=Amount NAME=Name ADDRESS=Street CITY=City PROVINCE=Province POST=PostalCode").map(
      ([name, part]): [string, string] => [`BANK-${name}-${place}`, `bank${place}${part}`],
    ),
  ),
  ...EXPENSES.flatMap(([name, purpose]) =>
    pairs(`${name}-DEPT=${purpose}Department ${name}-ACCT=${purpose}Account ${name}-SUB=${purpose}SubAccount`),
  ),
]);

/** What to know about a field whose meaning the guide leaves open, or that is stored as something else. */
export function noteOnField(name: string): string | undefined {
  if (name === "LCP")
    return t(
      "LCP is read as the year's federal tax credit, and kept as the shares each pay that earn it. Check them on the Tax tab.",
    );
  if (name === "SPLIT-ACCT")
    return t(
      "SPLIT-ACCT is read as accounts with percents, such as 5410=60;5420=40. This is unconfirmed: GrandMaster's guide does not say what it holds.",
    );
  return undefined;
}
