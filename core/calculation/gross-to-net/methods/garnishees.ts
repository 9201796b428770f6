import { t } from "../../../values/translate.ts";
import type { Figure } from "./figure.ts";
import { type DeductionMethod, employeePays, MOST_DEDUCTION, method, parameter, YEARLY_DEDUCTION } from "./method.ts";

const PERCENT = employeePays("percent", "30");
const MOST = { ...MOST_DEDUCTION, example: "600" };
const LEAST_NET = parameter("leastNet", () => t("Net pay to leave"), "amount", "1400");
const AFTER_TAX = { stage: "net" } as const;
const ON_NET = { ...AFTER_TAX, selects: "nothing" } as const;

const ofNet = (percent: Figure, net: Figure): Figure => percent.atMost(1).times(net);

export const GARNISHEE_METHODS: DeductionMethod[] = [
  method(
    24,
    () => t("Percent of earnings, less statutory deductions"),
    () =>
      t(
        "The percent × the earnings, less income tax, CPP or QPP, EI and QPIP, until the year's maximum has been taken.",
      ),
    [PERCENT, YEARLY_DEDUCTION],
    (given, { earnings, statutory }) => ({ ...given, deduction: given.deduction.times(earnings).less(statutory) }),
    AFTER_TAX,
  ),
  method(
    27,
    () => t("Percent of net pay, to a yearly maximum"),
    () =>
      t(
        "The percent × the pay that is left after statutory deductions and those of higher priority, until the year's maximum has been taken.",
      ),
    [PERCENT, YEARLY_DEDUCTION],
    (given, { net }) => ({ ...given, deduction: ofNet(given.deduction, net) }),
    ON_NET,
  ),
  method(
    68,
    () => t("Percent of net pay above a floor, to a yearly maximum"),
    () => t("As method 27, but it never takes the net below the amount to leave."),
    [PERCENT, YEARLY_DEDUCTION, LEAST_NET],
    (given, { net }) => ({ ...given, deduction: ofNet(given.deduction, net).atMost(net.less(given.leastNet)) }),
    ON_NET,
  ),
  method(
    78,
    () => t("Percent of net pay above a floor, to a maximum each pay"),
    () => t("As method 68, with a maximum for a pay in place of one for the year."),
    [PERCENT, MOST, LEAST_NET],
    (given, { net }) => ({
      deduction: ofNet(given.deduction, net).atMost(net.less(given.leastNet)).cappedBy(given.mostDeduction),
    }),
    ON_NET,
  ),
  method(
    80,
    () => t("Percent of earnings after statutory deductions"),
    () =>
      t(
        "The percent × what is left of the earnings after income tax, CPP or QPP, EI and QPIP, but no more than the maximum for a pay.",
      ),
    [PERCENT, MOST],
    (given, { earnings, statutory }) => ({
      deduction: given.deduction.times(earnings.less(statutory)).cappedBy(given.mostDeduction),
    }),
    AFTER_TAX,
  ),
];
