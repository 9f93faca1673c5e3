import { UNIT_NAMES } from "../core/shiftUnits";
import type { UnitAmounts } from "../core/units";
import { listFormat, numberFormat } from "./intl";
import { EN_US } from "./textLocale";

export interface HumanOptions extends Intl.NumberFormatOptions {
  listStyle?: Intl.ListFormatStyle;
  showZeros?: boolean;
}

/** The digits of `String(value)`, never with an exponent. */
export function plainDecimal(value: number): string {
  const [mantissa, exponent] = String(Math.abs(value)).split("e");
  if (exponent === undefined) return String(value);
  const digits = mantissa.replace(".", "");
  const power = Number(exponent);
  const size = power < 0 ? `0.${"0".repeat(-power - 1)}${digits}` : digits.padEnd(power + 1, "0");
  return value < 0 ? `-${size}` : size;
}

/** Neither ISO 8601 nor Intl has quarters. */
function withQuartersAsMonths({ quarters, ...amounts }: UnitAmounts): UnitAmounts {
  return quarters === undefined ? amounts : { ...amounts, months: (amounts.months ?? 0) + quarters * 3 };
}

/** `P1Y2M3DT4H5M6.007S`. Each part carries its own sign, and nothing at all is `PT0S`. */
export function isoDurationText(amounts: UnitAmounts): string {
  const {
    years,
    months,
    weeks,
    days,
    hours,
    minutes,
    seconds = 0,
    milliseconds = 0,
  } = withQuartersAsMonths(amounts);
  const part = (amount: number | undefined, letter: string): string =>
    amount ? plainDecimal(amount) + letter : "";
  const allSeconds = Math.round((seconds + milliseconds / 1000) * 1000) / 1000;
  const secondsPart = seconds || milliseconds ? `${plainDecimal(allSeconds)}S` : "";
  const monthsPart = amounts.months || amounts.quarters ? `${plainDecimal(Number(months))}M` : "";
  const date = part(years, "Y") + monthsPart + part(weeks, "W") + part(days, "D");
  const time = part(hours, "H") + part(minutes, "M") + secondsPart;
  if (time !== "") return `P${date}T${time}`;
  return date === "" ? "PT0S" : `P${date}`;
}

/** `1 month, 2 days`: every unit that `amounts` has, so `{}` gives no text. */
export function humanDurationText(amounts: UnitAmounts, locale = EN_US, options: HumanOptions = {}): string {
  const { listStyle = "narrow", showZeros, ...numberOptions } = options;
  const shown = withQuartersAsMonths(amounts);
  const parts = UNIT_NAMES.flatMap((name) => {
    const amount = shown[name];
    if (amount === undefined || (amount === 0 && showZeros === false)) return [];
    const unit = name.slice(0, -1);
    return numberFormat(locale.intl, { style: "unit", unitDisplay: "long", ...numberOptions, unit }).format(
      amount,
    );
  });
  const { type = "conjunction" } = options as Intl.ListFormatOptions;
  return listFormat(locale.intl, { type, style: listStyle }).format(parts);
}
