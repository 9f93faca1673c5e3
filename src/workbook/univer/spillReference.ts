// `A1#`, which a file stores as ANCHORARRAY(A1). Univer gives an error for one and a single cell for the other.
import type { IRange } from "@univerjs/core";
import {
  BaseFunction,
  type BaseReferenceObject,
  ErrorType,
  ErrorValueObject,
  type FunctionVariantType,
  RangeReferenceObject,
  SuffixNodeFactory,
} from "@univerjs/engine-formula";

/** Undefined if the cell holds no formula. */
function spillRange(anchor: BaseReferenceObject): IRange | undefined {
  const { startRow: row, startColumn: column } = anchor.getRangePosition();
  const stored = anchor.getCurrentActiveSheetData()?.cellData.getValue(row, column);
  if (!(stored?.f || stored?.si) || anchor.getCellData(row, column)?.v === ErrorType.SPILL) return undefined;
  const isJustComputed = anchor.getCurrentRuntimeSheetData()?.getValue(row, column) != null;
  const spills = isJustComputed
    ? anchor.getCurrentRuntimeActiveArrayFormulaRange()
    : anchor.getCurrentActiveArrayFormulaRange();
  return spills?.[row]?.[column] ?? anchor.getRangePosition();
}

function spillOf(value: FunctionVariantType | null | undefined | void): FunctionVariantType {
  if (value?.isError()) return value;
  const anchor = value?.isReferenceObject() ? (value as BaseReferenceObject) : undefined;
  const range = anchor?.getRowCount() === 1 && anchor.getColumnCount() === 1 && spillRange(anchor);
  if (!range) return ErrorValueObject.create(ErrorType.REF);
  // The new reference needs all of the anchor's links to the workbook's data.
  const spill = Object.assign(new RangeReferenceObject(range), anchor);
  spill.setRangeData({ ...range });
  spill.setRefOffset(0, 0);
  return spill;
}

export class AnchorArray extends BaseFunction {
  override minParams = 1;
  override maxParams = 1;
  override needsReferenceObject = true;

  override calculate(anchor: FunctionVariantType): FunctionVariantType {
    return spillOf(anchor);
  }
}

export function allowSpillOperator(): void {
  const { checkAndCreateNodeType } = SuffixNodeFactory.prototype;
  SuffixNodeFactory.prototype.checkAndCreateNodeType = function (token) {
    const node = checkAndCreateNodeType.call(this, token);
    if (node?.getToken() === "#")
      node.execute = () => node.setValue(spillOf(node.getChildren()[0]?.getValue()));
    return node;
  };
}
