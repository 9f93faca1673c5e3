const QUIET_MS = 2_000;
const TERMINAL_INTERVAL_MS = 200;
const LOG_INTERVAL_MS = 5_000;
const CLEAR_LINE = "\r\x1b[K";

/** Says on standard error how long work is going: on one line in a terminal, and now and then in a log. */
export class Progress {
  private nextMs: number | undefined;
  private isOnScreen = false;

  /** `describe` is called only when there is something to print. */
  update(describe: () => string): void {
    this.nextMs ??= Date.now() + QUIET_MS;
    if (Date.now() >= this.nextMs) this.show(describe());
  }

  /** For a step that can't report until it is over. */
  show(text: string): void {
    const { isTTY } = process.stderr;
    this.nextMs = Date.now() + (isTTY ? TERMINAL_INTERVAL_MS : LOG_INTERVAL_MS);
    this.isOnScreen = isTTY;
    process.stderr.write(isTTY ? CLEAR_LINE + text : `${text}\n`);
  }

  clear(): void {
    if (this.isOnScreen) process.stderr.write(CLEAR_LINE);
    this.isOnScreen = false;
  }
}
