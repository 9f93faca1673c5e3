import { _, cases, col, d, DT, error, NA, row, t } from "../support/cases";

const NY = "America/New_York";

// prettier-ignore
cases([
  [() => DT.PLUS(d("2017-02-13"), "1 month"), d("2017-03-13")],
  [() => DT.PLUS(d("2017-02-13"), 30), d("2017-03-15")],
  [() => DT.PLUS(d("2017-03-11 10:00"), "1 day", NY), d("2017-03-12 10:00")],
  [() => DT.PLUS(d("2017-03-11 10:00"), "24 hours", NY), d("2017-03-12 11:00")],
  [() => DT.PLUS(d("2024-02-29"), "1 month", _, "eom"), d("2024-03-31")],
  [() => DT.PLUS(col(t("09:00"), t("23:00"), 0), "90 minutes"), col(t("10:30"), t("00:30"), t("01:30"))],
  [() => DT.PLUS(d("2024-03-09 02:30"), "1 day", NY, "reject"), error("02:30")],
  [() => DT.PLUS(col(d("2024-01-31"), null, 0, "", NA), "1 month"), col(d("2024-02-29"), "", "", "", NA)],
  [() => DT.PLUS(d("2024-01-01"), row("1 day", "1 year")), row(d("2024-01-02"), d("2025-01-01"))],
]);
