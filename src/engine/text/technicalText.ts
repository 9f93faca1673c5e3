// The formats that programs exchange. They are the same in every locale.
import { MS_PER_MINUTE } from "../core/units";
import { fixedZoneRules, UTC_RULES } from "../core/zones";
import { compilePattern, type DateWriter } from "./compileFormat";

const writeMailDate = compilePattern("EEE, dd LLL yyyy HH:mm:ss ZZZ");
const writeHttpDate = compilePattern("EEE, dd LLL yyyy HH:mm:ss 'GMT'");

/** `Tue, 25 May 1982 09:23:54 -0400`. The format has no seconds in its offsets, so the clock takes them up. */
export const writeRfc2822: DateWriter = (epochMs, zone) => {
  const offsetMs = zone.offsetMsAt(epochMs);
  const secondsMs = offsetMs % MS_PER_MINUTE;
  return writeMailDate(epochMs, secondsMs === 0 ? zone : fixedZoneRules(offsetMs - secondsMs));
};

/** `Tue, 25 May 1982 13:23:54 GMT` */
export const writeHttp = (epochMs: number): string => writeHttpDate(epochMs, UTC_RULES);

/** `09:23:54.123` */
export const writeSqlTime: DateWriter = compilePattern("HH:mm:ss.SSS");

/** `1982-05-25 09:23:54.123`, with no offset. */
export const writeSqlDateTime: DateWriter = compilePattern("yyyy-MM-dd HH:mm:ss.SSS");
