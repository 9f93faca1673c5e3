// Finds out whether the workbook counts from 1900 or 1904, and keeps that answer current.
import type { DateSystem } from "../taskpane/sheet";

const SERIAL_OF_2000 = { in1900: 36526, in1904: 35064 };
const FIRST_ANSWER_TIMEOUT_MS = 3_000;
const RECHECK_AFTER_USE_MS = 2_000;
const RECHECK_WHEN_IDLE_MS = 30_000;

/** `use1904DateSystem` is only in preview, so this asks for a known date's serial. */
function askIs1904(): Promise<boolean> {
  return Excel.run({ delayForCellEdit: true }, async (context) => {
    const serial = context.workbook.functions.date(2000, 1, 1).load("value");
    await context.sync();
    if (serial.value === SERIAL_OF_2000.in1904) return true;
    if (serial.value === SERIAL_OF_2000.in1900) return false;
    throw new Error(`Excel gave ${serial.value} for 2000-01-01.`);
  });
}

function recomputeWorkbook(): Promise<void> {
  return Excel.run({ delayForCellEdit: true }, (context) => {
    context.workbook.application.calculate("Full");
    return context.sync();
  });
}

export class DateSystemWatch {
  /** Undefined until Excel has answered, failed or taken too long. */
  current: DateSystem | undefined;
  readonly firstAnswer: Promise<void>;
  private markAnswered = (): void => undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private isRecheckNear = false;
  private owesRecompute = false;

  constructor() {
    this.firstAnswer = new Promise((resolve) => (this.markAnswered = resolve));
  }

  /** Call once Office is ready. */
  start(): void {
    setTimeout(() => this.assume1900(), FIRST_ANSWER_TIMEOUT_MS);
    void this.check();
  }

  async get(): Promise<DateSystem> {
    await this.firstAnswer;
    return this.current as DateSystem;
  }

  /** Every result is followed by a check, so none stays wrong if the user has just changed the system. */
  noteUse(): void {
    if (this.isRecheckNear) return;
    this.isRecheckNear = true;
    this.checkIn(RECHECK_AFTER_USE_MS);
  }

  private checkIn(delayMs: number): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => void this.check(), delayMs);
  }

  private async check(): Promise<void> {
    this.isRecheckNear = false;
    this.checkIn(RECHECK_WHEN_IDLE_MS);
    try {
      const date1904 = await askIs1904();
      this.owesRecompute ||= this.current !== undefined && this.current.date1904 !== date1904;
      this.current = { date1904, isAssumed: false };
      this.markAnswered();
      if (this.owesRecompute) await recomputeWorkbook();
      this.owesRecompute = false;
    } catch {
      // The next check tries again, and the pane says if the system is only assumed.
      this.assume1900();
    }
  }

  private assume1900(): void {
    this.current ??= { date1904: false, isAssumed: true };
    this.markAnswered();
  }
}
