// The timed comparisons. Each gives, for each job, the nanoseconds a row of each contender.
const luxon = require("luxon");
const engine = require("../../lib/engine.js");
const { functions: DT } = require("./bareHost");
const { inputColumns, OTHER_ZONE, wallMsOf, ZONE } = require("./inputs");
const { convertAtTheLimit } = require("./limit");
const { PEERS } = require("./peers");
const { race } = require("./race");

/** Each job's own columns, and our call for them. */
const JOBS = {
  PLUS: { columns: ["starts"], call: (zone, dates) => DT.PLUS(dates, [["1 month 3 hours"]], zone, null) },
  DIFF: {
    columns: ["starts", "ends"],
    call: (zone, starts, ends) => DT.DIFF(starts, ends, [["months"]], zone, [["whole"]]),
  },
  CONVERT: { columns: ["starts"], call: (zone, dates) => DT.CONVERT(dates, zone, [[OTHER_ZONE]], null) },
  FORMAT: {
    columns: ["starts"],
    call: (zone, dates) => DT.FORMAT(dates, [["yyyy-MM-dd HH:mm"]], zone, null),
  },
  READ: { columns: ["texts"], call: (zone, texts) => DT.READ(texts, null, zone, null) },
};

function peerOnColumn(compute, [first, second], zoneOfRow = () => ZONE) {
  return second
    ? () => first.map(([cell], row) => [compute(cell, second[row][0], zoneOfRow(row))])
    : () => first.map(([cell], row) => [compute(cell, zoneOfRow(row))]);
}

async function raceEach(names, contendersFor) {
  const results = {};
  for (const name of names) results[name] = await race(name, contendersFor(name));
  return results;
}

function wholeColumns(rowCount) {
  const inputs = inputColumns(rowCount);
  return raceEach(Object.keys(JOBS), (name) => {
    const columns = JOBS[name].columns.map((column) => inputs[column]);
    const peers = Object.entries(PEERS).map(([peer, jobs]) => [peer, peerOnColumn(jobs[name], columns)]);
    return {
      DT: () => JOBS[name].call([[ZONE]], ...columns),
      ...Object.fromEntries(peers),
      ...(name === "CONVERT" && { limit: () => convertAtTheLimit(inputs.starts) }),
    };
  });
}

function oneCellCalls(rowCount) {
  const inputs = inputColumns(rowCount);
  return raceEach(Object.keys(JOBS), (name) => {
    const [first, second] = JOBS[name].columns.map((column) => inputs[column]);
    return {
      DT: () => first.map((cells, row) => JOBS[name].call([[ZONE]], [cells], second && [second[row]])[0]),
      Luxon: peerOnColumn(PEERS.Luxon[name], [first, second]),
    };
  });
}

function zoneOnEachRow(rowCount) {
  const { daytimes, texts, zones } = inputColumns(rowCount);
  return raceEach(Object.keys(JOBS), (name) => {
    const later = daytimes.map(([serial]) => [serial + 400]);
    const columns = { READ: [texts], DIFF: [daytimes, later] }[name] ?? [daytimes];
    return {
      DT: () => JOBS[name].call(zones, ...columns),
      Luxon: peerOnColumn(PEERS.Luxon[name], columns, (row) => zones[row][0]),
    };
  });
}

function classMethods(rowCount) {
  const { starts, ends, texts } = inputColumns(rowCount);
  function methodsOf({ DateTime }) {
    const datesOf = (serials) =>
      serials.map(([serial]) => DateTime.fromMillis(wallMsOf(serial), { zone: ZONE }));
    const [dates, laterDates] = [datesOf(starts), datesOf(ends)];
    // Reading a field keeps a lazy implementation honest.
    const seen = (date) => [date.toMillis() + date.hour];
    return {
      plus: () => dates.map((date) => seen(date.plus({ months: 1, hours: 3 }))),
      diff: () => dates.map((date, row) => [Math.trunc(laterDates[row].diff(date, "months").months)]),
      setZone: () => dates.map((date) => seen(date.setZone(OTHER_ZONE))),
      toFormat: () => dates.map((date) => [date.toFormat("yyyy-MM-dd HH:mm")]),
      fromISO: () => texts.map(([text]) => seen(DateTime.fromISO(text, { zone: ZONE }))),
    };
  }
  const [ours, theirs] = [methodsOf(engine), methodsOf(luxon)];
  return raceEach(Object.keys(ours), (name) => ({ DT: ours[name], Luxon: theirs[name] }));
}

module.exports = { classMethods, JOBS, oneCellCalls, wholeColumns, zoneOnEachRow };
