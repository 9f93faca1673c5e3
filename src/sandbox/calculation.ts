// Univer stops after two passes, so a formula that reads the middle of a spill, which reads the middle of
// another, would be left stale. This goes on until no spill changes, and tells when all is done.
import { ICommandService, type Injector, type IRange, type IUnitRange } from "@univerjs/core";
import {
  type ISetFormulaCalculationNotificationMutation,
  SetFormulaCalculationNotificationMutation,
  SetFormulaCalculationStartMutation,
  SetTriggerFormulaCalculationStartMutation,
} from "@univerjs/engine-formula";
import type { GridCells } from "./cells";

// Univer starts to calculate 10 ms after a change.
const START_DELAY_MS = 15;

interface SpillState {
  readonly area: IUnitRange;
  readonly contents: string;
}

export class Calculation {
  private readonly commands: ICommandService;
  private readonly listeners = new Set<() => void>();
  private isRunning = true;
  private passCount = 0;
  private spills = new Map<string, SpillState>();
  /** The sets of spills that the passes since the last rest have changed. */
  private readonly changesSeen = new Set<string>();

  constructor(
    injector: Injector,
    private readonly cells: GridCells,
  ) {
    this.commands = injector.get(ICommandService);
    this.commands.onCommandExecuted(({ id, params }) => {
      if (id === SetFormulaCalculationStartMutation.id) this.isRunning = true;
      if (id !== SetFormulaCalculationNotificationMutation.id) return;
      const { functionsExecutedState } = params as ISetFormulaCalculationNotificationMutation;
      if (functionsExecutedState !== undefined) this.afterPass();
    });
  }

  /** Calls `listener` each time that the results have settled. Gives a function that stops it. */
  onDone(listener: () => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  /** Resolves once the results reflect every change made so far. */
  async whenDone(): Promise<void> {
    let passCountBefore: number;
    do {
      passCountBefore = this.passCount;
      await new Promise((resolve) => setTimeout(resolve, START_DELAY_MS));
    } while (this.isRunning || this.passCount !== passCountBefore);
  }

  recomputeAll(): Promise<void> {
    this.start({ forceCalculation: true });
    return this.whenDone();
  }

  /** Stops waiting for a pass that will never end. Gives whether one was under way. */
  abandon(): boolean {
    const wasRunning = this.isRunning;
    this.isRunning = false;
    return wasRunning;
  }

  private start(what: { forceCalculation: true } | { dirtyRanges: IUnitRange[] }): void {
    this.commands.syncExecuteCommand(SetTriggerFormulaCalculationStartMutation.id, what, { onlyLocal: true });
  }

  private afterPass(): void {
    this.passCount++;
    const [before, after] = [this.spills, (this.spills = this.readSpills())];
    const changed = [...after].filter(([key, { contents }]) => before.get(key)?.contents !== contents);
    changed.push(...[...before].filter(([key]) => !after.has(key)));
    // The same spills change twice only if they are volatile or circular, and those never settle.
    const change = changed.map(([key]) => key).join();
    if (changed.length > 0 && !this.changesSeen.has(change)) {
      this.changesSeen.add(change);
      return this.start({ dirtyRanges: changed.map(([, { area }]) => area) });
    }
    this.changesSeen.clear();
    this.isRunning = false;
    this.listeners.forEach((listener) => listener());
  }

  private readSpills(): Map<string, SpillState> {
    const { unitId, workbook } = this.cells;
    const spills = new Map<string, SpillState>();
    for (const sheetId of workbook.getSheetOrders()) {
      for (const range of this.cells.spills(sheetId)) {
        const key = [sheetId, range.startRow, range.startColumn, range.endRow, range.endColumn].join(":");
        const area = { unitId, sheetId, range: { ...range } };
        spills.set(key, { area, contents: this.contentsOf(sheetId, range) });
      }
    }
    return spills;
  }

  private contentsOf(sheetId: string, range: IRange): string {
    const values: unknown[] = [];
    for (let row = range.startRow; row <= range.endRow; row++) {
      for (let column = range.startColumn; column <= range.endColumn; column++) {
        const cell = this.cells.spilled(sheetId, row, column);
        values.push(cell?.t, cell?.v);
      }
    }
    return JSON.stringify(values);
  }
}
