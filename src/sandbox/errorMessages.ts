import type { Injector } from "@univerjs/core";
import { CellAlertManagerService, CellAlertType } from "@univerjs/preset-sheets-core";
import { errorMessageOf } from "../workbook/univer/dtFunctions";
import type { GridCells } from "./cells";

const MESSAGE_WIDTH_PX = 320;

/** Univer shows a general hint beside a selected error. A DT function's own message takes its place. */
export function showErrorMessages(injector: Injector, cells: GridCells): void {
  const alerts = injector.get(CellAlertManagerService);
  const showAlert = alerts.showAlert.bind(alerts);
  alerts.showAlert = (alert) => {
    const { subUnitId, row, col } = alert.location;
    const cell = cells.current(subUnitId, row, col);
    const message = alert.type === CellAlertType.ERROR && errorMessageOf(cell?.custom);
    showAlert(message ? { ...alert, title: String(cell?.v), message, width: MESSAGE_WIDTH_PX } : alert);
  };
}
