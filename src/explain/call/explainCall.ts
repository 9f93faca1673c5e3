// One DT call, for one cell of its result: the arguments as they were read, then the steps.
import { wallMsOfSerial } from "../../cells/dates/serial";
import { Problem } from "../../cells/problem";
import { showCell } from "../../cells/show";
import type { Host, ResultCell } from "../../cells/values";
import { NAMESPACE } from "../../functions/declaration";
import { type DtCall, type Items, type Place, Unknown } from "../formula/operand";
import { type ArgumentExplanation, ArgumentReader, type FedCell, fedCells } from "./arguments";
import { type Culprit, findCulprit } from "./culprit";
import { type HeardSteps, type Hearing, hearSteps } from "./hearSteps";
import { isReadDate, sentencesOf } from "./sentences";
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
}

export interface CallOutcome {
  readonly explanation: CallExplanation;
  /** The cells of each argument that feed this one. None for an argument that is used as a whole. */
  readonly fed: readonly (readonly FedCell[])[];
  readonly problem?: Problem;
  readonly culprit?: Culprit;
}

/** The functions that work out their whole result at once, not each row from its own row of the arguments. */
export const LISTS: ReadonlySet<string> = new Set([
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

function positionIn(items: Items, { row, column }: Place): string | undefined {
  const part = (noun: string, index: number, count: number): string[] =>
    count > 1 ? [`${noun} ${(index + 1).toLocaleString("en-US")} of ${count.toLocaleString("en-US")}`] : [];
  return (
    [...part("row", row, items.length), ...part("column", column, items[0].length)].join(", ") || undefined
  );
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
  return (step) => !readsWholeRange || step.kind === "remark";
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
    ? hearSteps(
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
  const readings = heard.steps.filter(isReadDate);
  const reader = new ArgumentReader(readings, host);
  const explained = dtFunction.parameters.flatMap((parameter, index) =>
    parts[index] || !parameter.optional || TOLD_WHEN_OMITTED.has(parameter.kind)
      ? reader.explain(parameter, parts[index] ?? null, fed[index])
      : [],
  );
  const cell = result?.[place.row][place.column];
  return {
    explanation: {
      name: `${NAMESPACE}.${dtFunction.name}`,
      description: dtFunction.description,
      source,
      position: result && positionIn(result, place),
      arguments: explained,
      steps: sentencesOf(heard.steps, reader.told),
      isCutShort: heard.isCutShort,
      result: cell === undefined ? undefined : describeResult(cell, host),
    },
    fed,
    problem: cell instanceof Problem ? cell : undefined,
    culprit: cell instanceof Problem ? findCulprit(cell, call, fed, place.row, host) : undefined,
  };
}
