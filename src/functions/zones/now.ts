import { broadcast, type Call } from "../../cells/broadcast";
import { writeDate } from "../../cells/dates/writeDate";
import type { Parameter } from "../../cells/parameters";
import { remark } from "../../cells/steps";
import type { Cell, ResultCell } from "../../cells/values";
import { readZone } from "../../cells/zones/readZone";
import { trace } from "../../engine/core/trace";
import { PACKAGE_VERSION } from "../../engine/core/version.generated";
import { IANA_RELEASE } from "../../engine/core/zones";
import type { DtFunction } from "../declaration";

const parameters: readonly Parameter[] = [
  { name: "zone", description: "The time zone. This computer's by default.", kind: "zone", optional: true },
];

export const NOW: DtFunction = {
  name: "NOW",
  category: "Zones",
  description: "The current date and time in a zone. Like NOW, it changes whenever the workbook recomputes.",
  parameters,
  examples: [{ formula: '=DT.NOW("Asia/Tokyo")' }],
  isVolatile: true,
  run(host, args) {
    // One reading of the clock, so that a range of zones shows one instant.
    const nowMs = Date.now();
    if (trace.listener)
      remark("This computer's clock was read just now. The cell shows when it was last computed.");
    const compute = (call: Call, zone: Cell): ResultCell =>
      writeDate(call, nowMs, readZone(zone ?? "local"), "date");
    return broadcast({ parameters, compute, columnCount: undefined }, host, args);
  },
};

export const VERSION: DtFunction = {
  name: "VERSION",
  category: "Zones",
  description: "The version of DT Dates, and the IANA release of its time zone rules.",
  parameters: [],
  examples: [{ formula: "=DT.VERSION()" }],
  run: () => [[`DT Dates ${PACKAGE_VERSION}, IANA ${IANA_RELEASE}`]],
};
