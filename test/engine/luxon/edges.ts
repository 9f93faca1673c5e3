// Cases that chance would seldom or never write: limits, identity, the host, and members that are public in all but name.
const lines = (text: string): string[] => text.trim().split(/\s*\n\s*/);

const each = (values: string, uses: string): string[] =>
  lines(values).flatMap((value) => lines(uses).map((use) => `((it) => ${use})(${value})`));

const without = (name: string, source: string): string =>
  `((kept) => { Intl.${name} = undefined; Settings.resetCaches();
    try { return ${source}; } finally { Intl.${name} = kept; Settings.resetCaches(); } })(Intl.${name})`;

const LIMITS = each(
  `DateTime.fromMillis(8.64e15, { zone: "utc" })
   DateTime.fromMillis(-8.64e15, { zone: "utc" })
   DateTime.fromMillis(-0.5, { zone: "utc" })
   DateTime.fromMillis(1e12 + 0.75)
   DateTime.fromMillis(NaN)
   DateTime.utc(0, 3, 1)
   DateTime.utc(99, 12, 31)
   DateTime.utc(-1, 1, 1)
   DateTime.utc(12345, 6, 7)
   DateTime.utc(275761)
   DateTime.fromObject({ year: 1e9 })
   DateTime.fromObject({ year: 2016, hour: 24 })
   DateTime.local(2016, 1, 1, { zone: "Not/There" })
   DateTime.fromMillis(0, { zone: {} })
   DateTime.now().plus({ years: 1e7 })
   DateTime.now().minus({ days: 1e8 + 1e5 })
   DateTime.now().plus({ seconds: 1e13 })
   DateTime.now().set({ year: 1e7 })
   DateTime.now().set({ month: 14, day: 45 })
   DateTime.now().set({ ordinal: 400 })
   DateTime.now().set({ weekday: 0 })
   DateTime.now().set({ hour: 1.5 })
   DateTime.now().setZone("Not/There")`,
  `it
   [it.toISO(), it.toISODate({ format: "basic" }), it.toISOWeekDate(), it.toSQL(), it.toHTTP(), String(it)]
   it.toFormat("y yy yyyy yyyyyy kk kkkk G o X x")
   [it.isLuxonDateTime, it.c, it.o, it.invalid && it.invalid.reason, it.zone === it._zone, it.loc.intl]
   [it.plus(1), it.minus(1), it.setLocale("fr"), it.toUTC(), it.toJSDate(), JSON.stringify(it), inspect(it)]
   [it.offset, it.weekday, it.isInLeapYear, it.daysInMonth, it.isWeekend, it.isInDST, it.quarter]`,
);

const DURATIONS = each(
  `Duration.fromObject({})
   Duration.fromObject({ years: undefined, days: null, hours: 0 })
   Duration.fromObject({ seconds: 0.1, milliseconds: 0.2 })
   Duration.fromObject({ seconds: 17, milliseconds: 548 })
   Duration.fromObject({ hours: -0 })
   Duration.fromObject({ years: 2, days: -5000 })
   Duration.fromObject({ years: 0, months: 0, days: 367 })
   Duration.fromObject({ months: 1.5, milliseconds: -1 }, { conversionAccuracy: "longterm" })
   Duration.fromObject({ milliseconds: 4000, years: 1 })
   Duration.fromMillis(-1)
   Duration.fromMillis(86399999)
   Duration.fromMillis(86400000)
   Duration.fromISO("P")
   Duration.fromISO("PT")
   Duration.fromISO("PT-0.5S")
   Duration.fromISO("P1.5Y2,5M")
   Duration.fromISO("PT1234567890123456789.123456789S")
   Duration.fromISOTime("24:00")
   Duration.invalid("why")`,
  `[it, it.values, it.isLuxonDuration, it.matrix, inspect(it), JSON.stringify(it), +it]
   [it.toISOTime(), it.toHuman(), it.toFormat("y M d h:mm:ss.SSS"), it.toFormat("h", { floor: false })]
   [it.toFormat("hh:mm", { signMode: "all" }), it.toFormat("d hh:mm", { signMode: "negativeLargestOnly" })]
   [it.normalize(), it.rescale(), it.negate(), it.shiftToAll(), it.shiftTo(), it.shiftTo("quarters", "days")]
   [it.plus(it), it.minus(it), it.equals(it.set({ weeks: 0 })), Object.keys(it.plus({ years: 1, hours: 1 }).toObject())]`,
);

const PROTOTYPES = ["DateTime", "Duration", "Interval"].map(
  (name) =>
    `Object.getOwnPropertyNames(${name}.prototype).map((key) => (${name}.prototype[key], 0)).length > 0`,
);

const OTHERS = lines(`
  IANAZone.create("Asia/Tokyo") === IANAZone.create("Asia/Tokyo")
  ((zone) => (IANAZone.resetCache(), zone === IANAZone.create("Asia/Tokyo")))(IANAZone.create("Asia/Tokyo"))
  ((zone) => (Settings.resetCaches(), zone === IANAZone.create("Asia/Tokyo")))(IANAZone.create("Asia/Tokyo"))
  [FixedOffsetZone.instance(0) === FixedOffsetZone.utcInstance, SystemZone.instance === SystemZone.instance]
  [DateTime.utc().zone === FixedOffsetZone.utcInstance, Info.normalizeZone("system") === SystemZone.instance]
  ((zone) => [Info.normalizeZone(zone) === zone, DateTime.now().setZone(zone).zone === zone])(new IANAZone("Asia/Tokyo"))
  ((date) => [date.setZone(date.zone) === date, DateTime.min(date, date.plus(0)) === date, DateTime.max()])(DateTime.now())
  ((length) => [Duration.fromDurationLike(length) === length, length.shiftTo() === length])(Duration.fromMillis(1))
  [new IANAZone("UTC").equals(FixedOffsetZone.utcInstance), FixedOffsetZone.parseSpecifier("UTC-0"), FixedOffsetZone.parseSpecifier("UTC-00:30")]
  [IANAZone.isValidZone(), IANAZone.isValidZone(""), IANAZone.isValidZone("__proto__"), IANAZone.isValidZone("etc/gmt+8")]
  DateTime.now().setZone({ type: "duck", name: "Duck", isValid: true, offset: () => 7 * 60, equals: () => false })
  ((date) => [date instanceof DateTime, date.constructor.name, date.plus(1) instanceof DateTime, date < date.plus(1)])(DateTime.now())
  DateTime.isDateTime({ isLuxonDateTime: true })
  DateTime.now().plus(Duration.invalid("why"))
  DateTime.now().plus({ isLuxonDuration: false })
  DateTime.now().diff(DateTime.now(), [])
  DateTime.now().diff(DateTime.now(), ["years", "days", "hours"])
  DateTime.now().diff(DateTime.now(), "days")
  DateTime.now().toRelative({ base: DateTime.invalid("why") })
  [DateTime.now().toRelative(), DateTime.now().toRelativeCalendar(), DateTime.now().minus(1).toRelative({ unit: "days" })]
  [DateTime.now().plus({ days: 1 }).toRelativeCalendar({ unit: "hours" }), DateTime.now().toRelativeCalendar({ unit: "seconds" })]
  DateTime.now().until(DateTime.invalid("why"))
  DateTime.now().toFormat("")
  DateTime.now().toFormat("Z ZZ ZZZ", { allowZ: true })
  DateTime.utc().toFormat("Z ZZ ZZZ", { allowZ: true })
  DateTime.now().toFormat("yyyy", { locale: "ar-EG", forceSimple: true })
  DateTime.now().toFormat("'It''s' HH''mm ''")
  DateTime.now().toLocaleString({ locale: "fr", month: "long" })
  DateTime.now().toLocaleString({})
  DateTime.now().toLocaleString({ timeZone: "UTC", timeZoneName: "long" })
  DateTime.now().toLocaleString({ timeZone: "Not/There" })
  DateTime.now().toLocaleString({ timeZoneName: "shortGeneric" })
  DateTime.now().toLocaleString({ hour: "numeric", dayPeriod: "long", fractionalSecondDigits: 2, calendar: "hebrew" })
  DateTime.now().resolvedLocaleOptions()
  DateTime.now().setLocale("not a tag").toLocaleString()
  DateTime.now().setLocale("en_US").toFormat("yyyy")
  DateTime.now().setLocale("en-US-u-ca-nonsense-nu").locale
  DateTime.now().setLocale("en").equals(DateTime.now().setLocale("en-US"))
  DateTime.local(2016, undefined, 5)
  DateTime.local(2016, null)
  DateTime.local("2016")
  DateTime.fromObject({ year: 2016, zone: "utc" })
  DateTime.fromObject({ weekday: 3, day: 14 })
  DateTime.fromObject({ weekYear: 2016, localWeekNumber: 2 })
  DateTime.fromObject({ hour: 1 }, { weekSettings: { firstDay: 8, minimalDays: 1, weekend: [] } })
  DateTime.fromObject({ year: 2016, month: 11, day: 6, hour: 1 }, { specificOffset: -300 })
  DateTime.fromISO("2016-05-25T09:08:34.9999999999999999999999999")
  DateTime.fromISO("2016-05-25T09:08:34.123456789012345678901234567890123")
  DateTime.fromISO("-000001-01-01T00:00Z", { zone: "utc" })
  DateTime.fromISO("2016-05-25T24:00:00")
  DateTime.fromISO("2016-05-25T09:24-00:00", { setZone: true })
  DateTime.fromISO("2016-05-25T09:24-00:30", { setZone: true })
  DateTime.fromISO("2016-05-25T09:24+99:99", { setZone: true })
  DateTime.fromISO("2016-05-25T09:24Z[Europe/Paris]", { setZone: true })
  DateTime.fromISO("2016-05-25T09:24+05:00[Europe/Paris]", { setZone: true })
  DateTime.fromISO("2016-05-25[Europe/Paris]")
  DateTime.fromISO("T09:24")
  DateTime.fromISO("2016-05-25 09:24")
  DateTime.fromSQL("2016-05-25 09:24:15.123 America/Argentina/Buenos_Aires", { setZone: true })
  DateTime.fromRFC2822("Tue, 01 Nov 2016 13:23:12 +0630 (a (nested) note)")
  DateTime.fromRFC2822("01 Nov 116 13:23 GMT", { zone: "utc" })
  DateTime.fromFormat("", "")
  DateTime.fromFormat("x", "'x'")
  DateTime.fromFormat("8:30 PM", "H:mm a")
  DateTime.fromFormat("12:30 am", "h:mm a")
  DateTime.fromFormat("0:30 pm", "h:mm a")
  DateTime.fromFormat("18:30 PM", "h:mm a")
  DateTime.fromFormat("13", "h")
  DateTime.fromFormat("0206 BC", "yyyy G", { zone: "utc" })
  DateTime.fromFormat("60 61", "yy kk")
  DateTime.fromFormat("+0100", "ZZZ", { setZone: true })
  DateTime.fromFormat("Asia/Tokyo", "z", { setZone: true })
  DateTime.fromFormat("UTC+1", "z")
  DateTime.fromFormat("2019-01-14T11-30\\tIndian/Maldives\\t", "yyyy-MM-dd'T'HH-mm't'z't'")
  DateTime.fromFormat("2019-01-14T11-30\\tIndian/Maldives\\t", "yyyy-MM-dd'T'HH-mm\\tz\\t")
  DateTime.fromFormat("2021-11-07T01:30:00.000-04:00[America/New_York]", "yyyy-MM-dd'T'HH:mm:ss.SSSZZ[z]", { setZone: true })
  DateTime.fromFormat("2021-11-07T01:30:00.000-05:00[America/New_York]", "yyyy-MM-dd'T'HH:mm:ss.SSSZZ[z]", { setZone: true })
  DateTime.fromFormat("2021-11-12T09:07:13.000+08:00[America/New_York]", "yyyy-MM-dd'T'HH:mm:ss.SSSZZ[z]", { setZone: true })
  DateTime.fromFormat("2019 5", "yyyy q")
  DateTime.fromFormat("févr 2019", "LLL yyyy", { locale: "fr" })
  DateTime.fromFormat("EST", "ZZZZ")
  DateTime.fromFormat("9:05:00 AM +0100", "ttt")
  DateTime.fromFormatExplain("9:05:00 AM Eastern Standard Time", "tttt").invalidReason
  DateTime.fromFormatParser("2016", "yyyy")
  Interval.fromDateTimes(DateTime.now(), null)
  Interval.fromDateTimes({ year: 2016 }, { year: 2016 }).splitBy(1)
  Interval.fromDateTimes({ year: 2016 }, { year: 2017 }).splitBy(Duration.invalid("why"))
  Interval.fromISO("2016-01-01/2017-01-01/2018-01-01")
  Interval.fromISO("2007-03-01T13:00:00Z/2008-05-11T15:30:00+01:00", { setZone: true })
  Interval.fromISO("2007-03-01T13:00:00+01:00/2008-05-11T15:30:00", { setZone: true })
  (Settings.throwOnInvalid = true, Interval.fromISO("x/y"))
  (Settings.throwOnInvalid = true, Interval.fromISO("P1D/2016-01-01"))
  (Settings.throwOnInvalid = true, DateTime.fromMillis(NaN))
  ((it) => [it.s, it.e, it.invalid, it.isLuxonInterval, inspect(it)])(Interval.after(DateTime.now(), 1))
  [Interval.merge([]), Interval.xor([]), Interval.after(DateTime.now(), 5).splitAt(), Interval.after(DateTime.now(), 5).difference()]
  Info.months("long", { locObj: DateTime.now().setLocale("fr").loc })
  (Info.months().pop(), Info.getWeekendWeekdays().pop(), Info.getWeekendWeekdays())
  [Info.weekdays(), Info.meridiems(), Info.eras(), Info.hasDST(), Info.getStartOfWeek()]
  (Settings.twoDigitCutoffYear = 1950, Settings.twoDigitCutoffYear)
  (Settings.defaultWeekSettings = { firstDay: 1 })
  (Settings.defaultZone = "Not/There", [Settings.defaultZone, DateTime.now(), DateTime.local(2016), DateTime.utc(2016)])
  (Settings.now = () => 1e12, [DateTime.now(), DateTime.fromObject({ hour: 3 }), DateTime.utc(), DateTime.fromISO("09:00")])
`);

const OLD_HOSTS = [
  ...each(
    lines(`-400 -45 -1 -0.3 0 0.01 1 2 31 366`.replace(/ /g, "\n"))
      .map((days) => `DateTime.now().setLocale("fr").plus({ days: ${days} })`)
      .join("\n"),
    `[it.toRelative(), it.toRelative({ style: "short" }), it.toRelative({ style: "narrow", round: false, unit: "quarters" })]
     [it.toRelativeCalendar(), it.toRelativeCalendar({ unit: "weeks" }), Info.features()]`,
  ).map((source) => without("RelativeTimeFormat", source)),
  ...each(
    `DateTime.local(2023, 1, 1, { locale: "en-US" })
     DateTime.local(2023, 8, 4, { locale: "he" })`,
    `[it.localWeekNumber, it.isWeekend, it.startOf("week", { useLocaleWeeks: true }), it.toFormat("iiii n")]
     [Info.features(), Info.getStartOfWeek(it), Info.getMinimumDaysInFirstWeek(it), Info.getWeekendWeekdays(it)]`,
  ).map((source) => without("Locale", source)),
];

const MOCKED_OFFSETS = Object.entries({
  IANAZone: "Asia/Tokyo",
  FixedOffsetZone: "utc",
  SystemZone: "system",
}).map(
  ([Class, zone]) => `((kept) => { ${Class}.prototype.offset = () => 60;
    try { return DateTime.fromMillis(0, { zone: "${zone}" }).hour; }
    finally { ${Class}.prototype.offset = kept; } })(${Class}.prototype.offset)`,
);

const ODD_ARGUMENTS = [
  ...each(
    `20
     21
     30
     31`,
    `[DateTime.fromISO("09:00:00." + "1".repeat(it)), DateTime.fromSQL("09:00:00." + "1".repeat(it))]
     [Duration.fromISO("P" + "1".repeat(it) + "D"), Duration.fromISO("PT1." + "1".repeat(it) + "S")]
     [Duration.fromISO("P1." + "1".repeat(it) + "D"), Duration.fromISOTime("09:00:00." + "1".repeat(it))]`,
  ),
  ...lines(
    `[Info.months("huge"), Info.weekdays("2-digit"), Info.eras("numeric")]
     Info.months("huge", { locale: "fr" })
     Info.hasDST(null)
     DateTime.fromSQL("2021-01-17 08:10:06 Not:/There")
     Interval.fromISO("2020/2021", null)
     ((it) => [it.hasSame(it.plus({ minutes: 90 }), "day"), it.plus({ minutes: 90 }).hasSame(it, "day")])(DateTime.fromISO("1988-10-29T23:31-01:30", { zone: "America/St_Johns" }))
     DateTime.now().toUTC(null)
     DateTime.now().setLocale(["zxx", "fr", "de"]).toLocaleString(DateTime.DATE_HUGE)
     DateTime.now().resolvedLocaleOptions({ timeZone: "Not/There" })
     Object.keys(Interval.invalid("why"))
     ((it) => ((Settings.defaultLocale = "fr"), it.toRelative()))(DateTime.local(2000))`,
  ),
  without(
    "Locale",
    `DateTime.now().toLocaleString({ timeZoneName: "shortOffset", numberingSystem: "arab" })`,
  ),
];

export const EDGES = [
  ...MOCKED_OFFSETS,
  ...ODD_ARGUMENTS,
  ...LIMITS,
  ...DURATIONS,
  ...PROTOTYPES,
  ...OTHERS,
  ...OLD_HOSTS,
];
