// Each peer's way to do the five jobs for one row. What can be prepared once is prepared once.
const joda = require("@js-joda/core");
require("@js-joda/timezone");
const luxon = require("luxon");
const { Temporal: TemporalPolyfill } = require("temporal-polyfill/implementation");
const { dateCell, OTHER_ZONE, wallMsOf } = require("./inputs");

function fieldsOf(serial) {
  const date = new Date(wallMsOf(serial));
  return {
    year: date.getUTCFullYear(),
    month: date.getUTCMonth() + 1,
    day: date.getUTCDate(),
    hour: date.getUTCHours(),
    minute: date.getUTCMinutes(),
    second: date.getUTCSeconds(),
  };
}

function luxonPeer() {
  const read = (serial, zone) => luxon.DateTime.fromObject(fieldsOf(serial), { zone });
  const write = (date) => dateCell(date.toMillis() + date.offset * 60_000);
  const duration = luxon.Duration.fromObject({ months: 1, hours: 3 });
  return {
    PLUS: (serial, zone) => write(read(serial, zone).plus(duration)),
    DIFF: (start, end, zone) => Math.trunc(read(end, zone).diff(read(start, zone), "months").months),
    CONVERT: (serial, zone) => write(read(serial, zone).setZone(OTHER_ZONE)),
    FORMAT: (serial, zone) => read(serial, zone).toFormat("yyyy-MM-dd HH:mm"),
    READ: (text, zone) => write(luxon.DateTime.fromISO(text, { zone })),
  };
}

function temporalPeer(Temporal) {
  function read(serial, zone) {
    const { year, month, day, hour, minute, second } = fieldsOf(serial);
    return new Temporal.PlainDateTime(year, month, day, hour, minute, second).toZonedDateTime(zone);
  }
  const write = (date) => dateCell(date.epochMilliseconds + date.offsetNanoseconds / 1e6);
  const duration = Temporal.Duration.from({ months: 1, hours: 3 });
  return {
    PLUS: (serial, zone) => write(read(serial, zone).add(duration)),
    DIFF: (start, end, zone) => read(start, zone).until(read(end, zone), { largestUnit: "months" }).months,
    CONVERT: (serial, zone) => write(read(serial, zone).withTimeZone(OTHER_ZONE)),
    FORMAT: (serial, zone) =>
      read(serial, zone).toPlainDateTime().toString({ smallestUnit: "minute" }).replace("T", " "),
    READ: (text, zone) => write(Temporal.Instant.from(text).toZonedDateTimeISO(zone)),
  };
}

function jodaPeer() {
  const zones = new Map();
  const zoneOf = (name) => zones.get(name) ?? zones.set(name, joda.ZoneId.of(name)).get(name);
  function read(serial, zone) {
    const { year, month, day, hour, minute, second } = fieldsOf(serial);
    return joda.LocalDateTime.of(year, month, day, hour, minute, second).atZone(zoneOf(zone));
  }
  const write = (date) => dateCell((date.toEpochSecond() + date.offset().totalSeconds()) * 1000);
  const otherZone = zoneOf(OTHER_ZONE);
  const formatter = joda.DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm");
  return {
    PLUS: (serial, zone) => write(read(serial, zone).plusMonths(1).plusHours(3)),
    DIFF: (start, end, zone) => read(start, zone).until(read(end, zone), joda.ChronoUnit.MONTHS),
    CONVERT: (serial, zone) => write(read(serial, zone).withZoneSameInstant(otherZone)),
    FORMAT: (serial, zone) => read(serial, zone).format(formatter),
    READ: (text, zone) => write(joda.Instant.parse(text).atZone(zoneOf(zone))),
  };
}

const PEERS = {
  Luxon: luxonPeer(),
  "js-joda": jodaPeer(),
  "temporal-polyfill": temporalPeer(TemporalPolyfill),
  ...(globalThis.Temporal && { Temporal: temporalPeer(globalThis.Temporal) }),
};

module.exports = { PEERS };
