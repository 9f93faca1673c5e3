// How each argument of a call was read, for one cell of the result.
import { argumentCell, MIDNIGHT } from "../../cells/argumentCells";
import { describeReading } from "../../cells/describe";
import { splitInterval } from "../../cells/intervals/intervalText";
import type { CellInterval } from "../../cells/intervals/readInterval";
import type { Parameter, ParameterKind } from "../../cells/parameters";
import { Problem, quote } from "../../cells/problem";
import { showCell } from "../../cells/show";
import type { CellStep } from "../../cells/steps";
import { type Cell, type Host, plainCell } from "../../cells/values";
import type { CoreStep, Step } from "../../engine/core/trace";
import {
  type Address,
  feedingPlace,
  type Item,
  type Items,
  type Operand,
  type Place,
  Unknown,
} from "../formula/operand";
import { suspectArithmetic, suspectNumber } from "../value/suspicion";
import { coreSentences } from "./coreSentences";
import { describeInterval } from "./intervalWords";
import { describeRange, meaningOf } from "./meanings";
import { describeOptions } from "./optionWords";
import { isReadDate, type ReadDateStep } from "./sentences";
import { describeDate } from "./words";

/** One cell of an argument. */
export interface FedCell {
  readonly item: Item;
  readonly place: Place;
}

export interface ArgumentExplanation {
  readonly name: string;
  /** As it stands in the formula. Empty if it is omitted. */
  readonly source: string;
  /** For a reference, the first cell that feeds this result. None if the whole range does. */
  readonly address?: Address;
  readonly sentences: readonly string[];
  readonly warning?: string;
}

type Wording = Pick<ArgumentExplanation, "sentences" | "warning">;

const BLANK_MEANINGS: Partial<Record<ParameterKind, string>> = {
  duration: "Blank, which counts as zero.",
  week: "Not given, so Monday to Friday, 09:00 to 17:00.",
  holidays: "None are given.",
};

/** The cells behind one cell of the result: both ends of an interval, and otherwise one. None for a whole range. */
export function fedCells(items: Items, { kind }: Parameter, place: Place | null): FedCell[] {
  if (items.length === 1 && items[0].length === 1)
    return [{ item: items[0][0], place: { row: 0, column: 0 } }];
  const holdsEnds = kind === "interval" && items[0].length === 2 && !splitInterval(String(items[0][0]));
  if (kind === "holidays" || !(place || (holdsEnds && items.length === 1))) return [];
  const { row, column } = feedingPlace(items, place ?? { row: 0, column: 0 });
  const cells = (items[row] ?? []).map((item, index) => ({ item, place: { row, column: index } }));
  return holdsEnds ? cells : cells.slice(column, column + 1);
}

export function addressIn({ block }: Operand, { row, column }: Place): Address | undefined {
  return block && { sheet: block.sheet, row: block.row + row, column: block.column + column };
}

/** Puts the arguments of one call into words, and takes the steps that tell of them. */
export class ArgumentReader {
  readonly told = new Set<Step>();

  constructor(
    private readonly steps: readonly Step[],
    private readonly host: Host,
    /** Its durations are working time. */
    private readonly countsWork: boolean,
  ) {}

  explain(parameter: Parameter, operand: Operand | null, cells: readonly FedCell[]): ArgumentExplanation {
    const { name, kind } = parameter;
    if (!operand) return { name, source: "", sentences: [BLANK_MEANINGS[kind] ?? "Not given."] };
    const { source, value } = operand;
    if (value instanceof Unknown) return { name, source, sentences: ["Only Excel can work this out."] };
    if (cells.length === 0) return { name, source, sentences: [describeRange(value, parameter, this.host)] };
    const isConstant = operand.start !== undefined;
    const interval = kind === "interval" ? this.takeInterval(cells) : undefined;
    const parts = interval ?? cells.flatMap(({ item }) => this.explainItem(parameter, item, isConstant));
    return {
      name,
      source,
      address: addressIn(operand, cells[0].place),
      sentences: parts.flatMap(({ sentences }) => sentences),
      warning:
        (kind === "date" ? suspectArithmetic(source) : undefined) ??
        parts.find(({ warning }) => warning)?.warning,
    };
  }

  /** The steps that read an interval, from its first date on. Only those that hold a surprise are told. */
  private takeInterval([{ item }]: readonly FedCell[]): Wording[] | undefined {
    const untold = this.steps.filter((step) => !this.told.has(step)) as (CellStep | CoreStep)[];
    const cell = plainCell(item) ?? MIDNIGHT;
    const isOwn = ({ value }: ReadDateStep): boolean =>
      value === cell || String(cell).includes(String(value));
    const first = untold.findIndex((step) => isReadDate(step) && isOwn(step));
    const last = untold.findIndex((step, index) => index > first && step.kind === "readInterval");
    if (first < 0 || last < 0) return undefined;
    const own = untold.slice(first, last + 1).filter(({ kind }) => kind !== "remark");
    own.forEach((step) => this.told.add(step));
    const runs = `It runs ${describeInterval(untold[last] as CellInterval)}.`;
    const surprises = own.flatMap((step): Wording | [] => {
      if (step.kind === "addedMonths" || step.kind === "landed")
        return { sentences: coreSentences(step, describeDate) };
      if (step.kind !== "readDate") return [];
      const { value, reading, moment } = step;
      return {
        sentences: describeReading(value, reading, moment).slice(1),
        warning: suspectNumber(value, reading),
      };
    });
    return [{ sentences: [runs] }, ...surprises];
  }

  private takeReading(cell: Cell): Wording[] {
    const step = this.steps
      .filter(isReadDate)
      .find((each) => !this.told.has(each) && each.value === (cell ?? MIDNIGHT));
    if (!step) return [];
    this.told.add(step);
    const { value, reading, moment } = step;
    return [{ sentences: describeReading(value, reading, moment), warning: suspectNumber(value, reading) }];
  }

  private explainItem(parameter: Parameter, item: Item, isConstant: boolean): Wording | Wording[] {
    const { kind, optional, takesBlank } = parameter;
    const cell = argumentCell(item, parameter);
    if (cell instanceof Problem) return { sentences: [`It is the error ${cell.errorCode}.`] };
    const dates = (typeof cell === "string" && splitInterval(cell)) || [];
    const readings = [cell, ...dates].flatMap((date) => this.takeReading(date));
    if (readings.length > 0) return readings;
    if (cell === null)
      return {
        sentences: [
          BLANK_MEANINGS[kind] ?? (optional || takesBlank ? "Blank, which counts as not given." : "Blank."),
        ],
      };
    const shown =
      typeof item === "object" && item !== null ? showCell(item, this.host.date1904) : quote(cell);
    const options = kind === "options" ? describeOptions(String(cell)) : [];
    if (options.length > 0) return { sentences: options };
    const plainMeaning = meaningOf(cell, parameter, this.host);
    const isWork = this.countsWork && kind === "duration" && typeof plainMeaning === "string";
    const meaning = isWork ? `${plainMeaning} of working time` : plainMeaning;
    if (typeof meaning !== "string" || meaning === cell || meaning === `${cell}s`)
      return { sentences: isConstant ? [] : [`It is ${shown}.`] };
    return { sentences: [isConstant ? `Read as ${meaning}.` : `${shown} is read as ${meaning}.`] };
  }
}
