// Excel's date functions for Univer's grid, computed as `recalc` computes them. Univer's own reject date text,
// show the day before just short of midnight, and in WORKDAY.INTL take a cell for zero.
import { DateSystem } from "@univerjs/core";
import { ALL_IMPLEMENTED_FUNCTIONS, type BaseFunction, type BaseValueObject } from "@univerjs/engine-formula";
import { isSingle, type Matrix } from "../evaluate/values";
import { Obstacle } from "../formulas/references";
import { matrixOf, objectOf, UNIVER_LIBRARY } from "./excelFunctions";
import { arrayObject, type UniverFunction } from "./valueObjects";

const NAMES = new Set(
  `DATE DATEDIF DATEVALUE DAY DAYS DAYS360 EDATE EOMONTH HOUR ISOWEEKNUM MINUTE MONTH NETWORKDAYS NETWORKDAYS.INTL
  SECOND TEXT TIME TIMEVALUE WEEKDAY WEEKNUM WORKDAY WORKDAY.INTL YEAR YEARFRAC`.split(/\s+/),
);

function withExcelRules(Original: typeof BaseFunction): typeof BaseFunction {
  return class extends Original {
    override calculate(...objects: BaseValueObject[]): ReturnType<BaseFunction["calculate"]> {
      const dateSystem = this.getDateSystem();
      const args = objects.map((object) => ({
        values: matrixOf(object),
        form: object.isArray() ? ("array" as const) : ("single" as const),
      }));
      const objectOfMatrix = (values: Matrix): BaseValueObject => {
        const rows = values.map((row) => row.map((value) => objectOf(value, dateSystem)));
        return isSingle(values) ? rows[0][0] : arrayObject(rows);
      };
      try {
        return objectOfMatrix(
          UNIVER_LIBRARY.call(String(this.name), args, this, dateSystem === DateSystem.Date1904),
        );
      } catch (error) {
        if (!(error instanceof Obstacle)) throw error;
        // The text depends on the region, and the grid has one: the US. A single cell must still go as a value.
        return super.calculate(
          ...args.map(({ values }, place) => (isSingle(values) ? objectOfMatrix(values) : objects[place])),
        );
      }
    }
  };
}

export const DATE_FUNCTIONS: UniverFunction[] = ALL_IMPLEMENTED_FUNCTIONS.filter(([, name]) =>
  NAMES.has(String(name)),
).map(([Original, name]) => [withExcelRules(Original as typeof BaseFunction), String(name)]);
