// The same seeded inputs for every contender.
const MS_PER_DAY = 864e5;
const SERIAL_OF_1970 = 25569;
const FIRST_MS = Date.UTC(2000, 0, 1);
const SPAN_SECONDS = (Date.UTC(2025, 0, 1) - FIRST_MS) / 1000;
const FIVE_YEARS_SECONDS = 5 * 365 * 86_400;

const ZONE = "America/New_York";
const OTHER_ZONE = "Europe/London";

// prettier-ignore
const ROW_ZONES = [
  "America/Los_Angeles", "Europe/Berlin", "Asia/Tokyo", "Australia/Sydney", "America/Sao_Paulo", "Asia/Kolkata",
  "Africa/Cairo", "America/Chicago", "Europe/Madrid", "Pacific/Auckland", "Asia/Shanghai", "America/Denver",
  "Europe/Moscow", "Asia/Kathmandu", "America/Toronto", "Africa/Lagos", "Asia/Dubai", "Europe/Athens",
  "America/Mexico_City", "Asia/Singapore", "America/Santiago", "Europe/Lisbon", "Australia/Adelaide",
];

const serialOf = (wallMs) => (wallMs + SERIAL_OF_1970 * MS_PER_DAY) / MS_PER_DAY;
const wallMsOf = (serial) => Math.floor((serial - SERIAL_OF_1970) * MS_PER_DAY + 0.5);

/** Unsorted and distinct: the stride has no factor in common with the span. */
function wallTimes(count, isWanted) {
  const taken = [];
  for (let second = 0; taken.length < count; second = (second + 487_654_327) % SPAN_SECONDS) {
    const wallMs = FIRST_MS + second * 1000;
    if (isWanted(new Date(wallMs))) taken.push(wallMs);
  }
  return taken;
}

// The libraries differ by design in a repeated hour, and on whether 31 January to 28 February is a month.
const mayRepeat = (date) => date.getUTCDay() === 0 && date.getUTCHours() === 1 && date.getUTCMonth() >= 9;
const isNearMonthEnd = (date) => new Date(date.getTime() + MS_PER_DAY).getUTCDate() <= 2;
const isDaytime = (date) => date.getUTCHours() >= 5 && date.getUTCHours() < 20;

function inputColumns(rowCount) {
  const startsMs = wallTimes(rowCount, (date) => !mayRepeat(date));
  const endsMs = startsMs.map((startMs, row) => {
    let endMs = startMs + ((row * 31_234_573) % FIVE_YEARS_SECONDS) * 1000;
    while (mayRepeat(new Date(endMs)) || isNearMonthEnd(new Date(endMs))) endMs += MS_PER_DAY;
    return endMs;
  });
  const column = (values) => values.map((value) => [value]);
  const isoText = (wallMs) => new Date(wallMs).toISOString().replace(".000", "");
  return {
    starts: column(startsMs.map(serialOf)),
    ends: column(endsMs.map(serialOf)),
    // Parsing makes the strings flat, as they are when a host sends them.
    texts: JSON.parse(JSON.stringify(column(startsMs.map(isoText)))),
    daytimes: column(wallTimes(rowCount, isDaytime).map(serialOf)),
    zones: JSON.parse(JSON.stringify(column(startsMs.map((_ms, row) => ROW_ZONES[row % ROW_ZONES.length])))),
  };
}

/** A date result as our functions give it. */
const dateCell = (wallMs) => ({
  type: "FormattedNumber",
  basicValue: serialOf(wallMs),
  numberFormat: "yyyy-mm-dd hh:mm:ss",
});

module.exports = { dateCell, inputColumns, OTHER_ZONE, serialOf, wallMsOf, ZONE };
