// Text to parse, well formed and damaged, and formats.
import { between, code, damaged, either, type Maker, pick, quoted, several } from "./random";
import { ianaName } from "./values";

const padded =
  (least: number, most: number, width = 2): Maker =>
  () =>
    String(between(least, most)).padStart(width, "0");
const maybe = (maker: Maker | string): Maker => either("", maker);

const [year, month, day] = [padded(1976, 2021), padded(1, 13), padded(1, 31)];
const [hour, minute] = [padded(0, 24), either("00", padded(0, 60))];
const [dash, colon] = [either("-", "-", ""), either(":", ":", "")];
const zoneName = either(() => JSON.parse(ianaName()), "UTC", "Not/There", "constructor");

const isoDate = either(
  code`${year}-${month}-${day}`,
  code`${year}${maybe(code`${dash}${month}${maybe(code`${dash}${day}`)}`)}`,
  code`${year}${dash}W${padded(0, 54)}${maybe(code`${dash}${padded(0, 8, 1)}`)}`,
  code`${year}${dash}${padded(0, 367, 3)}`,
  code`+00${year}-${month}-${day}`,
);
const fraction = code`${either(".", ",")}${several(padded(0, 9, 1), 1, 12, "")}`;
const clock = code`${hour}${maybe(code`${colon}${minute}${maybe(code`${colon}${minute}${maybe(fraction)}`)}`)}`;
const offset = either("Z", "z", code`${either("+", "-")}${padded(0, 14)}${maybe(code`${colon}${minute}`)}`);
const isoTime = code`${clock}${maybe(offset)}${either("", "", code`[${zoneName}]`)}`;
const isoDateTime = either(isoDate, code`${isoDate}T${isoTime}`, code`${isoDate}T${isoTime}`);

export const isoText = quoted(damaged(either(isoDateTime, isoDateTime, isoTime)));
export const isoTimeText = quoted(damaged(code`${maybe("T")}${clock}`));

const sqlTime = code`${clock}${maybe(code`${maybe(" ")}${either(offset, zoneName)}`)}`;
export const sqlText = quoted(
  damaged(either(sqlTime, code`${year}-${month}-${day}${maybe(code` ${sqlTime}`)}`)),
);

const weekday = either("Mon", "Tue", "Sun");
const monthName = either("Jan", "Feb", "Jul", "Nov");
const time = code`${hour}:${minute}:${minute}`;
const mailZone = either("GMT", "UT", "Z", "EST", "EDT", "CST", "MDT", "PST", "+0600", "-0330", "-0000", "A");
export const mailText = quoted(
  damaged(
    code`${maybe(code`${weekday}, `)}${either(day, "1")} ${monthName}${either(" ", " (a)\n\t")}${either(year, padded(0, 21), padded(76, 99))} ${either(time, code`${hour}:${minute}`)} ${mailZone}${maybe(" (note)")}`,
  ),
);
export const httpText = quoted(
  damaged(
    either(
      code`${weekday}, ${day} ${monthName} ${year} ${time} GMT`,
      code`${either("Monday", "Wednesday")}, ${day}-${monthName}-${padded(76, 99)} ${time} GMT`,
      code`${weekday} ${monthName} ${either(day, " 6")} ${time} ${year}`,
    ),
  ),
);

const parts =
  (letters: string, number: Maker): Maker =>
  () =>
    [...letters].map((letter) => maybe(code`${number}${letter}`)()).join("");
const durationOf = (number: Maker): Maker =>
  code`P${parts("YMWD", number)}${maybe(code`T${parts("HMS", number)}`)}`;
const signedNumber = code`${either("", "", "-")}${padded(0, 99, 1)}${either("", "", "", fraction)}`;
export const isoDurationText = quoted(damaged(code`${maybe("-")}${durationOf(signedNumber)}`));

const shortDuration = durationOf(padded(0, 1, 1));
const fullDateTime = code`${year}-${month}-${day}T${time}${maybe(offset)}`;
export const isoIntervalText = quoted(
  either(
    code`${isoDateTime}/${shortDuration}`,
    code`${shortDuration}/${isoDateTime}`,
    code`${fullDateTime}/${fullDateTime}`,
    code`${year}-${month}-${day}/${either(day, code`${month}-${day}`, code`${year}-${month}-${day}`)}`,
    code`${fullDateTime}/${either(time, code`${hour}:${minute}`, code`${day}T${time}${maybe(offset)}`)}`,
    either(isoDateTime, "/", code`${shortDuration}/${shortDuration}`, code`${fullDateTime}/x`),
  ),
);

const TOKENS =
  `S SSS u uu uuu s ss m mm h hh H HH Z ZZ ZZZ ZZZZ ZZZZZ z a d dd c ccc cccc ccccc E EEE EEEE EEEEE
  L LL LLL LLLL LLLLL M MM MMM MMMM MMMMM y yy yyyy yyyyy yyyyyy G GG GGGGG kk kkkk W WW ii iiii n nn o ooo q qq X x
  D DD DDD DDDD t tt ttt tttt T TT TTT TTTT f ff fff ffff F FF FFF FFFF 'at' '' 'open b ddd . ( $`.split(
    /\s+/,
  );

export const dateFormat = quoted(
  several(code`${either(...TOKENS)}${either(" ", " ", "-", "/", "")}`, 1, 4, ""),
);

const WHOLE_DATES = [
  "yyyy-MM-dd",
  "d MMMM y",
  "EEE, LLL d yy",
  "cccc LLLL d yyyy G",
  "kkkk-'W'WW-c",
  "y o",
  "yyyy q",
  "D",
  "DD",
  "DDD",
  "DDDD",
];
const WHOLE_TIMES = ["", " HH:mm", " h:m:s a", " HHmmss.SSS ZZZ", " H:mm:ss.u ZZ", " T z", " t", " TT Z z"];
export const wholeFormat = quoted(() => pick(WHOLE_DATES) + pick(WHOLE_TIMES));

export const durationFormat = quoted(
  several(
    code`${either(..."y yy M MM w ww d ddd h hh m mm s ss S SSS q 'd' x".split(" "))}${either(" ", ":", "")}`,
    0,
    5,
    "",
  ),
);
