import moment from "moment-timezone";
import { version } from "../../package.json";
import { _, cases, col, d, DT, error, expectCells, has, row, t } from "../support/cases";

const NY = "America/New_York";

describe("conversion, on the bundled rules", () => {
  // prettier-ignore
  cases([
    [() => DT.CONVERT(d("2024-03-15 09:00"), NY, "Europe/London"), d("2024-03-15 13:00")],
    [() => DT.CONVERT(d("2024-04-15 09:00"), NY, "Europe/London"), d("2024-04-15 14:00")],
    [() => DT.CONVERT("2024-07-01T12:00:00Z", _, "Asia/Kathmandu"), d("2024-07-01 17:45")],
    [() => DT.CONVERT(d("2026-12-21 12:00"), "America/Vancouver", "UTC"), d("2026-12-21 19:00")],
    [() => DT.CONVERT(d("2026-12-21 12:00"), "America/Havana", "UTC"), d("2026-12-21 16:00")],
    [() => DT.CONVERT(d("3000-07-01 12:00"), "Europe/Berlin", "UTC"), d("3000-07-01 10:00")],
    [() => DT.CONVERT(t("09:00"), "Europe/London", NY), error("date")],
    [() => DT.CONVERT(d("2024-07-01"), "UTC", "Europe/Pariss"), error("Europe/Paris")],
    [() => DT.CONVERT(t("23:00"), "UTC", "+05:30"), t("04:30")],
    [() => DT.CONVERT(t("09:00"), "UTC", "Asia/Tokyo"), error("date")],
    [() => DT.CONVERT(d("2024-07-01"), _, "UTC"), error("zone")],
    [() => DT.CONVERT(d("2024-07-01"), "UTC", _), error("to")],
    [() => DT.CONVERT("2024-07-01T12:00+02:00", NY, "UTC"), d("2024-07-01 10:00")],
    [() => DT.CONVERT(col(d("2024-07-01"), null), "UTC", col("Tokyo", null)), col(d("2024-07-01 09:00"), "")],
  ]);
});

describe("zone facts", () => {
  // prettier-ignore
  cases([
    [() => DT.TRANSITIONS("Europe/London", d("2024-01-01"), d("2025-01-01")), [[d("2024-03-31 01:00"), d("2024-03-31 02:00"), 0, 1], [d("2024-10-27 02:00"), d("2024-10-27 01:00"), 1, 0]]],
    [() => DT.ZONES("auckland"), "Pacific/Auckland"],
    [() => DT.TRANSITIONS("Asia/Tokyo", d("2024-01-01"), d("2025-01-01")), ""],
    [() => DT.TRANSITIONS("Europe/London", "2024-03-31T01:00Z", "2024-10-27T01:00Z"), row(d("2024-03-31 01:00"), d("2024-03-31 02:00"), 0, 1)],
    [() => DT.TRANSITIONS("Europe/London", d("2025-01-01"), d("2024-01-01")), error("before")],
    [() => DT.TRANSITIONS(col(NY, "Nowhere"), d("2024-01-01"), d("2024-06-01")), [[d("2024-03-10 02:00"), d("2024-03-10 03:00"), -5, -4], Array(4).fill(error("Nowhere"))]],
    [() => DT.ZONES("são paulo"), "America/Sao_Paulo"],
    [() => DT.ZONES("GMT-8"), "Etc/GMT-8"],
    [() => DT.ZONES("Mumbai"), "Asia/Kolkata"],
    [() => DT.ZONES("aukland"), error("Pacific/Auckland")],
    [() => DT.VERSION(), has(version, moment.tz.dataVersion)],
  ]);
});

test("NOW shows one instant in each zone", async () => {
  const clock = jest.spyOn(Date, "now").mockReturnValue(Date.parse("2024-07-01T12:00Z"));
  await expectCells(DT.NOW(row("UTC", "Tokyo")), row(d("2024-07-01 12:00"), d("2024-07-01 21:00")));
  const local = new Date(Date.now() - new Date(Date.now()).getTimezoneOffset() * 60_000);
  await expectCells(DT.NOW(), d(local.toISOString().slice(0, -1)));
  clock.mockRestore();
});
