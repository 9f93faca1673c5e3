// The least that a conversion can cost: two table look-ups and the result cell, with no checks.
const moment = require("moment-timezone");
const { OTHER_ZONE, serialOf, wallMsOf, ZONE } = require("./inputs");

const BUCKET_MS = 2 ** 30;
const END_MS = Date.UTC(2030, 0, 1);

/** `byWallTime` makes a table that is searched by the clock reading, not by the instant. */
function offsetTable(name, byWallTime) {
  const zone = moment.tz.zone(name);
  const offsetsMs = Int32Array.from(zone.offsets, (minutesWest) => -minutesWest * 60_000);
  const endsMs = Float64Array.from(zone.untils, (endMs, period) =>
    byWallTime ? endMs + Math.max(offsetsMs[period], offsetsMs[period + 1] ?? 0) : endMs,
  );
  const firstPeriods = Uint16Array.from({ length: END_MS / BUCKET_MS }, (_zero, bucket) =>
    endsMs.findIndex((endMs) => endMs > bucket * BUCKET_MS),
  );
  return { offsetsMs, endsMs, firstPeriods };
}

function offsetMsAt({ offsetsMs, endsMs, firstPeriods }, ms) {
  let period = firstPeriods[(ms / BUCKET_MS) | 0];
  while (ms >= endsMs[period]) period++;
  return offsetsMs[period];
}

const from = offsetTable(ZONE, true);
const to = offsetTable(OTHER_ZONE, false);

function convertAtTheLimit(serials) {
  const rows = new Array(serials.length);
  for (let row = 0; row < serials.length; row++) {
    const wallMs = wallMsOf(serials[row][0]);
    const epochMs = wallMs - offsetMsAt(from, wallMs);
    const basicValue = serialOf(epochMs + offsetMsAt(to, epochMs));
    // Not the peers' `dateCell`: V8 learns where to allocate for each literal, and would learn it from them.
    rows[row] = [{ type: "FormattedNumber", basicValue, numberFormat: "yyyy-mm-dd hh:mm:ss" }];
  }
  return rows;
}

module.exports = { convertAtTheLimit };
