// Puts the calls together.
import * as luxon from "luxon";
import { ARGUMENTS, RECEIVERS } from "./members";
import { between, code, damaged, either, integer, type Maker, pick, random } from "./random";
import { dateFormat, wholeFormat } from "./texts";
import * as value from "./values";

const BUILT_IN = ["length", "name", "prototype"];

/** Every member of a library, as `Class.name` or `Class#name`. */
export function membersOf(library: object): string[] {
  return Object.entries(library).flatMap(([owner, Class]) =>
    typeof Class !== "function"
      ? [owner]
      : [
          ...Object.getOwnPropertyNames(Class)
            .filter((name) => !BUILT_IN.includes(name))
            .map((name) => `${owner}.${name}`),
          ...Reflect.ownKeys(Class.prototype)
            .filter((name) => name !== "constructor")
            .map((name) => `${owner}#${String(name)}`),
        ],
  );
}

export const MEMBERS = membersOf(luxon).filter((member) => member !== "VERSION");

// Two parsers may read the same texts by different regular expressions.
const SEEN_THROUGH: Record<string, (call: string) => string> = {
  buildFormatParser: (call) =>
    `(({ isValid, invalidReason, tokens }) => [isValid, invalidReason, tokens])(${call})`,
  fromFormatExplain: (call) => `(({ regex, ...rest }) => [regex instanceof RegExp, rest])(${call})`,
  fromStringExplain: (call) => SEEN_THROUGH.fromFormatExplain(call),
};

function use(member: string, given: string[] | undefined, receiver?: string): string {
  const [, owner, mark, name] = /^(\w+)([.#])(.+)$/.exec(member);
  const target = mark === "." ? owner : "it";
  const access = name.startsWith("Symbol") ? "inspect(it)" : `${target}.${name}`;
  const call = given ? `${access}(${given.join(", ")})` : access;
  const seen = Object.hasOwn(SEEN_THROUGH, name) ? SEEN_THROUGH[name](call) : call;
  return mark === "." ? seen : `((it) => ${seen})(${receiver ?? RECEIVERS[owner]()})`;
}

const SETTINGS = {
  defaultZone: value.zone,
  defaultLocale: value.locale,
  defaultNumberingSystem: value.numberingSystem,
  defaultOutputCalendar: value.outputCalendar,
  defaultWeekSettings: value.weekSettings,
  twoDigitCutoffYear: either(integer(22, 75), "2030"),
  throwOnInvalid: () => "true",
};

function withAnySetting(source: string): string {
  if (random() > 0.2) return source;
  const [name, maker] = pick(Object.entries(SETTINGS));
  return `(Settings.${name} = ${maker()}, ${source})`;
}

/** A use of `member` with arguments of the right kinds, some left out, and sometimes under other settings. */
export function ordinaryUse(member: string): string {
  const given = ARGUMENTS.get(member)?.map((maker) => maker());
  const dropsOptions = given?.at(-1)?.startsWith("{") && random() < 0.3;
  return withAnySetting(use(member, dropsOptions ? given.slice(0, -1) : given));
}

const PLAIN_RECEIVERS = {
  DateTime: "DateTime.local(2016, 3, 12, 10, 30)",
  Duration: "Duration.fromObject({ days: 1, hours: 2 })",
  Interval: "Interval.after(DateTime.local(2016, 3, 12), 5)",
};

/** A call of `member` for each wrong value in each place. */
export function wrongUses(member: string): string[] {
  const makers = ARGUMENTS.get(member) ?? [];
  // Luxon never returns from a negative step, nor from a million million pieces.
  const isStep = /splitBy|divideEqually/.test(member);
  const wrongValues = value.WRONG_VALUES.filter((wrong) => !isStep || !/^-|Date/.test(wrong));
  return makers.flatMap((_, place) =>
    wrongValues.map((wrong) => {
      const given = makers.map((maker, index) => (index === place ? wrong : maker()));
      return use(member, given, PLAIN_RECEIVERS[member.split("#")[0]]);
    }),
  );
}

/** Reads back, by the same format, what Luxon writes. */
export const readingBack: Maker = () => {
  const format = either(wholeFormat, wholeFormat, dateFormat)();
  const options = either(
    "{}",
    code`{ locale: ${value.locale} }`,
    code`{ locale: ${value.locale}, numberingSystem: ${value.numberingSystem} }`,
  )();
  const date = luxon.DateTime.fromMillis(Number(value.epochMs()), { zone: JSON.parse(value.ianaName()) });
  const written = date.toFormat(JSON.parse(format), new Function(`return ${options}`)());
  const text = JSON.stringify(damaged(() => (between(0, 9) ? written : written.toLowerCase()), 0.1)());
  const member = pick(["DateTime.fromFormat", "DateTime.fromFormatExplain"]);
  return use(member, [text, format, `{ ...${options}, setZone: true }`]);
};

const HARD_DATE = either(value.nearTransition, value.monthEnd);
const shortWay = either(
  code`${integer(0, 200)} * 18e5`,
  code`{ months: ${integer(0, 50)}, days: ${integer(-3, 3)}, hours: ${integer(-2, 2)} }`,
);
const clockFields = code`{ day: it.day + ${integer(-1, 1)}, hour: ${integer(0, 3)}, minute: ${either("0", "30")} }`;

/** Math at month ends and beside changes of the clocks. */
export const hardMath: Maker = code`((it) => ${either(
  code`it.plus(${shortWay}).diff(it, ${value.units})`,
  code`it.diff(it.minus(${shortWay}), ${value.units})`,
  code`it.plus(${shortWay}).setZone(${value.zone}).diff(it, ${value.units})`,
  code`it.${either("plus", "minus")}({ ${either("days", "weeks", "months")}: ${integer(0, 2)}, hours: ${integer(-1, 1)} })`,
  code`it.${either("startOf", "endOf")}(${value.unit})`,
  code`it.hasSame(it.plus(${integer(-4, 4)} * 18e5), ${value.unit})`,
  code`it.until(it.plus(${shortWay})).count(${value.unit})`,
  code`it.set(${clockFields})`,
  code`it.toUTC().set(${clockFields}).setZone(it.zone, { keepLocalTime: true })`,
  "DateTime.fromISO(it.toISO({ extendedZone: true }), { setZone: true })",
  "[it.isInDST, it.getPossibleOffsets(), it.offsetNameLong]",
)})(${HARD_DATE})`;
