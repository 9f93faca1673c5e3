// One workbook in a Univer grid, with the DT functions.
import { type Injector, type IWorkbookData, LocaleType, LogLevel } from "@univerjs/core";
import type { FUniver } from "@univerjs/core/facade";
import { CalculationMode, UniverSheetsCorePreset } from "@univerjs/preset-sheets-core";
import englishTexts from "@univerjs/preset-sheets-core/locales/en-US";
import { createUniver } from "@univerjs/presets";
import type { FWorkbook } from "@univerjs/sheets/facade";
import { univerDescriptions, univerFunctions } from "../workbook/univer/dtFunctions";
import { Calculation } from "./calculation";
import { GridCells } from "./cells";
import { showErrorMessages } from "./errorMessages";
import { followResultFormats } from "./resultFormats";
import "@univerjs/preset-sheets-core/lib/index.css";

const DARK_SCHEME = matchMedia("(prefers-color-scheme: dark)");

export interface Grid {
  readonly api: FUniver;
  readonly injector: Injector;
  readonly workbook: FWorkbook;
  readonly cells: GridCells;
  readonly calculation: Calculation;
  dispose(): void;
}

export function createGrid(container: HTMLElement, book: Partial<IWorkbookData>): Grid {
  const { univer, univerAPI: api } = createUniver({
    locale: LocaleType.EN_US,
    locales: { [LocaleType.EN_US]: englishTexts },
    logLevel: LogLevel.ERROR,
    darkMode: DARK_SCHEME.matches,
    presets: [
      UniverSheetsCorePreset({
        container,
        ribbonType: "simple",
        formula: {
          function: univerFunctions(),
          description: univerDescriptions(),
          initialFormulaComputing: CalculationMode.FORCED,
        },
      }),
    ],
  });
  const workbook = api.createWorkbook({ ...book, locale: LocaleType.EN_US });
  const injector = univer.__getInjector();
  const cells = new GridCells(injector, workbook.getWorkbook());
  const calculation = new Calculation(injector, cells);
  followResultFormats(injector, cells);
  void calculation.whenDone().then(() => showErrorMessages(injector, cells));
  DARK_SCHEME.onchange = ({ matches }) => api.toggleDarkMode(matches);
  return { api, injector, workbook, cells, calculation, dispose: () => univer.dispose() };
}
