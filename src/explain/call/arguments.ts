// How each argument of a call was read, for one cell of the result.
import { argumentCell, MIDNIGHT } from "../../cells/argumentCells";
import { readDateValue } from "../../cells/dates/readDate";
import { describeAmounts, describeReading, describeZone } from "../../cells/describe";
import { readDuration } from "../../cells/durations/readDuration";
import { readLocale } from "../../cells/locale";
import type { Parameter, ParameterKind } from "../../cells/parameters";
import { attempt, listWords, Problem, quote } from "../../cells/problem";
import { readWeek } from "../../cells/schedule/readWeek";
import { showCell } from "../../cells/show";
import { readUnits } from "../../cells/units";
import type { Host, Value } from "../../cells/values";
import { readZone } from "../../cells/zones/readZone";
import { FLOATING } from "../../cells/zones/zone";
import { plainItem } from "../formula/excelRules";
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
import type { ReadDateStep } from "./sentences";
import { counted, describeLength } from "./words";

/** One cell of an argument. */
export interface FedCell {
  readonly item: Item;
  readonly place: Place;
}

export interface ArgumentExplanation {
  readonly name: string;
  /** As it stands in the formula. Empty if it is omitted. */
  readonly source: string;
  /** For a reference, the first cell that feeds this result. */
  readonly address?: Address;
  readonly sentences: readonly string[];
  readonly warning?: string;
}

const DEFAULT_MEANINGS: Partial<Record<ParameterKind, string>> = {
  duration: "Blank, which is no time.",
  week: "Not given, so Monday to Friday, 09:00 to 17:00.",
  holidays: "None are given.",
};

function describeWeek(value: Value): string {
  const { workdayCount, totalMs } = readWeek(value);
  return `a week of ${counted(workdayCount, "working day")} and ${describeLength(totalMs)}`;
}

function describeLocale(value: Value): string {
  const tag = readLocale(value);
  return new Intl.DisplayNames("en", { type: "language" }).of(new Intl.Locale(tag).baseName) ?? tag;
}

const READERS: Partial<Record<ParameterKind, (value: Value) => string>> = {
  duration: (value) => describeAmounts(readDuration(value).amounts),
  zone: (value) => describeZone(readZone(value)),
  units: (value) =>
    listWords(
      readUnits(value).map(({ name }) => name),
      "and",
    ),
  locale: describeLocale,
  week: describeWeek,
};

/** What the reader for this kind of argument has against the item, if anything. */
export function problemWith(item: Item, { kind }: Parameter, { date1904 }: Host): Problem | undefined {
  const value = plainItem(item);
  if (value === null || value instanceof Problem) return undefined;
  const outcome = attempt(() =>
    kind === "date" ? readDateValue(value, { date1904, zone: FLOATING }) : READERS[kind]?.(value),
  );
  return outcome instanceof Problem ? outcome : undefined;
}

/** The cells behind one cell of the result: both ends of an interval, and otherwise one. None for a whole range. */
export function fedCells(
  items: Items,
  { kind }: Parameter,
  place: Place | null,
  resultWidth: number,
): FedCell[] {
  if (items.length === 1 && items[0].length === 1)
    return [{ item: items[0][0], place: { row: 0, column: 0 } }];
  if (kind === "holidays" || (!place && items.length > 1)) return [];
  const { row, column } = feedingPlace(items, place ?? { row: 0, column: 0 });
  const isWholeRow = !place || (kind === "interval" && items[0].length > resultWidth);
  const cells = (items[row] ?? []).map((item, index) => ({ item, place: { row, column: index } }));
  return isWholeRow ? (cells.length > 2 ? [] : cells) : cells.slice(column, column + 1);
}

export function addressIn({ block }: Operand, { row, column }: Place): Address | undefined {
  return block && { sheet: block.sheet, row: block.row + row, column: block.column + column };
}

/** Puts the arguments of one call into words. It takes the `readDate` steps that tell of them. */
export class ArgumentReader {
  readonly told = new Set<ReadDateStep>();

  constructor(
    private readonly readings: readonly ReadDateStep[],
    private readonly host: Host,
  ) {}

  explain(parameter: Parameter, operand: Operand | null, cells: readonly FedCell[]): ArgumentExplanation {
    const { name } = parameter;
    if (!operand) return { name, source: "", sentences: [DEFAULT_MEANINGS[parameter.kind] ?? "Not given."] };
    const { source, value } = operand;
    if (value instanceof Unknown) return { name, source, sentences: ["Only Excel can work this out."] };
    if (cells.length === 0) {
      const size = `${counted(value.length, "row")} and ${counted(value[0].length, "column")}`;
      return {
        name,
        source,
        address: addressIn(operand, { row: 0, column: 0 }),
        sentences: [`All of its ${size} are used.`],
      };
    }
    const parts = cells.map(({ item }) => this.explainItem(parameter, item, operand.start !== undefined));
    const takesDate = parameter.kind === "date" || parameter.kind === "interval";
    return {
      name,
      source,
      address: addressIn(operand, cells[0].place),
      sentences: parts.flatMap(({ sentences }) => sentences),
      warning:
        (takesDate ? suspectArithmetic(source) : undefined) ?? parts.find(({ warning }) => warning)?.warning,
    };
  }

  private explainItem(
    parameter: Parameter,
    item: Item,
    isConstant: boolean,
  ): Pick<ArgumentExplanation, "sentences" | "warning"> {
    const cell = argumentCell(item, parameter);
    if (cell instanceof Problem)
      return { sentences: [`It is the error ${cell.errorCode}, which passes through.`] };
    const step = this.readings.find(
      (reading) => !this.told.has(reading) && reading.value === (cell ?? MIDNIGHT),
    );
    if (step && parameter.kind !== "zone") {
      this.told.add(step);
      const sentences = describeReading(step.value, step.reading, step.moment);
      return { sentences, warning: suspectNumber(step.value, step.reading) };
    }
    if (cell === null) {
      const isOmitted = parameter.optional || parameter.takesBlank;
      return {
        sentences: [
          DEFAULT_MEANINGS[parameter.kind] ?? (isOmitted ? "Blank, so it counts as not given." : "Blank."),
        ],
      };
    }
    const shown =
      typeof item === "object" && item !== null ? showCell(item, this.host.date1904) : quote(cell);
    const meaning = attempt(() => READERS[parameter.kind]?.(cell));
    if (typeof meaning !== "string" || meaning === cell)
      return { sentences: isConstant ? [] : [`It is ${shown}.`] };
    return { sentences: [isConstant ? `Read as ${meaning}.` : `${shown} is read as ${meaning}.`] };
  }
}
