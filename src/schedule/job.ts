/** Long work that yields wherever its caller may take a break. */
export type Job<Result> = Generator<void, Result, void>;

/** Whether a loop over cheap rows has done enough of them to yield. */
export const isBreakDue = (row: number): boolean => (row & 255) === 255;

export function finish<Result>(job: Job<Result>): Result {
  for (;;) {
    const progress = job.next();
    if (progress.done) return progress.value;
  }
}
