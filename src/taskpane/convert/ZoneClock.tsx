import { makeStyles, tokens } from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";
import { type Moment, wallMsOf } from "../../cells/dates/moment";
import { describeDay, describeOffset } from "../../cells/describe";
import { shortIsoTime } from "../../engine/core/isoText";
import { dayShiftInWords, dayShiftOf, placeName } from "../../explain/conversionWords";

const useStyles = makeStyles({
  clock: {
    padding: "8px 10px",
    ":not(:first-child)": { borderTop: `1px solid ${tokens.colorNeutralStroke2}` },
  },
  top: { display: "flex", alignItems: "center", minHeight: "24px", gap: "2px" },
  place: { flexGrow: 1, minWidth: 0, fontWeight: tokens.fontWeightSemibold },
  offset: {
    color: tokens.colorNeutralForeground3,
    fontSize: tokens.fontSizeBase200,
    fontWeight: tokens.fontWeightRegular,
    whiteSpace: "nowrap",
  },
  reading: {
    display: "flex",
    flexWrap: "wrap",
    alignItems: "baseline",
    columnGap: "8px",
    marginBottom: "4px",
  },
  time: {
    fontSize: tokens.fontSizeBase500,
    lineHeight: tokens.lineHeightBase500,
    fontWeight: tokens.fontWeightSemibold,
  },
  shift: {
    color: tokens.colorBrandForeground1,
    fontSize: tokens.fontSizeBase200,
    fontWeight: tokens.fontWeightSemibold,
  },
});

interface ZoneClockProps {
  readonly moment: Moment;
  readonly source: Moment;
  readonly actions?: ReactNode;
  readonly children: ReactNode;
}

/** One zone's row in the result. */
export function ZoneClock({ moment, source, actions, children }: ZoneClockProps): ReactElement {
  const styles = useStyles();
  const { rules } = moment.zone;
  const place = placeName(rules.name);
  const offset = describeOffset(rules, moment.epochMs);
  const days = dayShiftOf(source, moment);
  return (
    <li className={styles.clock} aria-label={place}>
      <div className={styles.top}>
        <span className={styles.place} title={rules.name}>
          {place} {!offset.startsWith(place) && <span className={styles.offset}>{offset}</span>}
        </span>
        {actions}
      </div>
      <div className={styles.reading}>
        <span className={styles.time}>{shortIsoTime(wallMsOf(moment))}</span>{" "}
        {moment.style !== "timeOfDay" && <span>{describeDay(wallMsOf(moment))}</span>}{" "}
        {days !== 0 && <span className={styles.shift}>{dayShiftInWords(days)}</span>}
      </div>
      {children}
    </li>
  );
}
