import { MS_PER_DAY } from "../engine/core/units";
import { isoDate, shortIsoTime } from "../engine/core/isoText";
import { showWallTime } from "./dates/moment";
import { wallMsOfSerial } from "./dates/serial";
import { Problem } from "./problem";
import type { ResultCell } from "./values";

/** A result as a cell would show it: `2024-02-29`, `2024-02-29 09:30`, `1.5`, `TRUE`, `#VALUE!`. */
export function showCell(cell: ResultCell, date1904: boolean): string {
  if (typeof cell === "string") return cell;
  if (typeof cell === "boolean") return cell ? "TRUE" : "FALSE";
  if (typeof cell === "number") return String(Number.isInteger(cell) ? cell : Number(cell.toPrecision(12)));
  if (cell instanceof Problem) return cell.errorCode;
  if (cell.basicValue < 1) return shortIsoTime(Math.round(cell.basicValue * MS_PER_DAY));
  const wallMs = wallMsOfSerial(cell.basicValue, date1904);
  return Number.isInteger(cell.basicValue) ? isoDate(wallMs) : showWallTime(wallMs);
}
