/** Long work that yields wherever its caller may take a break. */
export type Job<Result> = Generator<void, Result, void>;

/** Whether a loop over rows has done enough to yield: many cheap ones, or one of a large `size`. */
export const isBreakDue = (row: number, size = 0): boolean => (row & 255) === 255 || size > 255;

export function finish<Result>(job: Job<Result>): Result {
  for (;;) {
    const progress = job.next();
    if (progress.done) return progress.value;
  }
}
