// One DT call, for one cell of its result: the arguments as they were read, then the steps.
import { wallMsOfSerial } from "../../cells/dates/serial";
import { groupDigits } from "../../cells/limits";
import { attempt, Problem } from "../../cells/problem";
import { showCell } from "../../cells/show";
import { readUnits } from "../../cells/units";
import { type Host, plainCell, type ResultCell, type ResultRange } from "../../cells/values";
import { type DtFunction, NAMESPACE } from "../../functions/declaration";
import { type DtCall, type Items, type Place, Unknown } from "../formula/operand";
import { type ArgumentExplanation, ArgumentReader, type FedCell, fedCells } from "./arguments";
import { type Culprit, findCulprit } from "./culprit";
import { type HeardSteps, type Hearing, hearSteps } from "./hearSteps";
import { isListStep, listSentences } from "./listSentences";
import { sentencesOf } from "./sentences";
import { describeDate } from "./words";

export interface CallExplanation {
  /** `DT.PLUS`. */
  readonly name: string;
  readonly description: string;
  readonly source: string;
  /** Which cell of the result this is about, if it has several: "row 2 of 5". */
  readonly position?: string;
  readonly arguments: readonly ArgumentExplanation[];
  readonly steps: readonly string[];
  readonly isCutShort: boolean;
  /** In words. Undefined if only Excel can work out an argument. */
  readonly result?: string;
  /** Why it gives an error. IFERROR can hide that from the cell. */
  readonly reason?: string;
}

export interface CallOutcome {
  readonly explanation: CallExplanation;
  /** The cells of each argument that feed this one. None for an argument that is used as a whole. */
  readonly fed: readonly (readonly FedCell[])[];
  readonly problem?: Problem;
  readonly culprit?: Culprit;
}

/** The functions that work out their whole result at once, not each row from its own row of the arguments. */
const LISTS: ReadonlySet<string> = new Set([
  "GAPS",
  "HOLIDAYS",
  "MERGE",
  "RECUR",
  "SCHEDULE",
  "SPLITBY",
  "TRANSITIONS",
  "ZONES",
]);

// Without these, a result rests on a default that is worth saying.
const TOLD_WHEN_OMITTED = new Set(["week", "holidays"]);

export function describeResult(cell: ResultCell, { date1904 }: Host): string {
  if (cell === "") return "Blank";
  const isDate = typeof cell === "object" && !(cell instanceof Problem) && cell.basicValue >= 1;
  return isDate ? describeDate(wallMsOfSerial(cell.basicValue, date1904)) : showCell(cell, date1904);
}

const SPAN_COLUMNS = ["start", "end"];

const COLUMN_NAMES: Readonly<Record<string, readonly string[] | undefined>> = {
  GAPS: SPAN_COLUMNS,
  HOLIDAYS: ["date", "name"],
  MERGE: SPAN_COLUMNS,
  SCHEDULE: ["start", "finish", "slack in working days", "whether it is critical"],
  SPLITBY: SPAN_COLUMNS,
  TRANSITIONS: ["clock before", "clock after", "offset before", "offset after"],
};

/** What each column of the result holds, where the cells don't say. */
function columnNamesOf(
  { name, parameters }: DtFunction,
  fed: CallOutcome["fed"],
): readonly string[] | undefined {
  const unitsCell = plainCell(fed[parameters.findIndex(({ kind }) => kind === "units")]?.[0]?.item ?? null);
  const units = typeof unitsCell === "string" ? attempt(() => readUnits(unitsCell)) : [];
  return units instanceof Problem || units.length < 2 ? COLUMN_NAMES[name] : units.map((unit) => unit.name);
}

function positionIn(
  items: Items,
  { row, column }: Place,
  columnNames?: readonly string[],
): string | undefined {
  const part = (noun: string, index: number, count: number): string[] =>
    count > 1 ? [`${noun} ${groupDigits(index + 1)} of ${groupDigits(count)}`] : [];
  const name = items[0].length > 1 && columnNames?.[column];
  const across = name ? [name] : part("column", column, items[0].length);
  return [...part("row", row, items.length), ...across].join(", ") || undefined;
}

/** A row of several columns, such as years, months and days, is computed as the one cell of its arguments. */
function computedPlace({ row, column }: Place, fed: CallOutcome["fed"]): Place {
  return {
    row,
    column: fed.some((cells) => cells.length === 1 && cells[0].place.column === column) ? column : 0,
  };
}

/** A list that is made from whole ranges has too many steps to tell one by one. */
function keepsOf(place: Place | null, inputs: Hearing["inputs"], fed: CallOutcome["fed"]): Hearing["keeps"] {
  const readsWholeRange = !place && fed.some((cells, index) => inputs[index] && cells.length === 0);
  let hasReachedRange = false;
  return (step) => {
    hasReachedRange ||= readsWholeRange && step.kind === "cell";
    return !hasReachedRange || isListStep(step);
  };
}

/** DT.CONFLICTS reads each row by itself, and only then compares them all. */
function hearCall(hearing: Hearing, result: ResultRange): HeardSteps {
  const own = hearSteps(hearing, result);
  if (hearing.dtFunction.name !== "CONFLICTS") return own;
  const whole = hearSteps({ ...hearing, place: null, keeps: isListStep }, result);
  const steps = [...own.steps.filter((step) => !isListStep(step)), ...whole.steps];
  return { steps, isCutShort: own.isCutShort || whole.isCutShort };
}

/** `place` lies in the call's result. */
export function explainCall(call: DtCall, place: Place, host: Host, keeps?: Hearing["keeps"]): CallOutcome {
  const { dtFunction, parts, value, source } = call;
  const inputs = parts.map((part) => (!part || part.value instanceof Unknown ? null : part.value));
  const result = value instanceof Unknown ? undefined : value;
  const ownPlace = LISTS.has(dtFunction.name) ? null : place;
  const fed = dtFunction.parameters.map((parameter, index) => {
    const items = inputs[index];
    return items ? fedCells(items, parameter, ownPlace) : [];
  });
  const heard: HeardSteps = result
    ? hearCall(
        {
          dtFunction,
          host,
          inputs,
          place: ownPlace && computedPlace(ownPlace, fed),
          keeps: keeps ?? keepsOf(ownPlace, inputs, fed),
        },
        result,
      )
    : { steps: [], isCutShort: false };
  const reader = new ArgumentReader(heard.steps, host, dtFunction.name === "WORKPLUS");
  const explained = dtFunction.parameters.flatMap((parameter, index) =>
    parts[index] || !parameter.optional || TOLD_WHEN_OMITTED.has(parameter.kind)
      ? reader.explain(parameter, parts[index] ?? null, fed[index])
      : [],
  );
  const cell = result?.[place.row][place.column];
  const listSteps = cell instanceof Problem ? [] : heard.steps.filter(isListStep);
  return {
    explanation: {
      name: `${NAMESPACE}.${dtFunction.name}`,
      description: dtFunction.description,
      source,
      position: result && positionIn(result, place, columnNamesOf(dtFunction, fed)),
      arguments: explained,
      steps: [
        ...sentencesOf(heard.steps, reader.told),
        ...listSentences(listSteps, place, result?.length ?? 0),
      ],
      isCutShort: heard.isCutShort,
      result: cell === undefined ? undefined : describeResult(cell, host),
      reason: cell instanceof Problem ? cell.message : undefined,
    },
    fed,
    problem: cell instanceof Problem ? cell : undefined,
    culprit: cell instanceof Problem ? findCulprit(cell, call, fed, place.row, host) : undefined,
  };
}
