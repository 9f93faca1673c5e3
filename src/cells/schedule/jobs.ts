// Runs the schedule code for cells: its errors become Problems, and its long jobs are done in slices.
import { ScheduleError } from "../../schedule/error";
import type { Job } from "../../schedule/job";
import type { LazyLibrary } from "../../schedule/lazy";
import { isSliceSpent, pause } from "../pace";
import { asProblem, Problem } from "../problem";

/** A promise only if the work was long, or a library had to load. */
export type Eventual<Value> = Value | Promise<Value>;

export function andThen<Value, Next>(
  value: Eventual<Value>,
  next: (value: Value) => Eventual<Next>,
): Eventual<Next> {
  return value instanceof Promise ? value.then(next) : next(value);
}

/** Throws anything that is not about the input. */
export function problemOf(thrown: unknown): Problem {
  return thrown instanceof ScheduleError
    ? new Problem(thrown.reason, thrown.message, thrown.place)
    : asProblem(thrown);
}

export function withProblems<Value>(work: () => Value): Value {
  try {
    return work();
  } catch (thrown) {
    throw problemOf(thrown);
  }
}

export function inSlices<Result>(job: Job<Result>, mayStartAtOnce = false): Eventual<Result> {
  for (;;) {
    // Even the first step waits, since Excel sends many calls at once.
    if (!mayStartAtOnce && isSliceSpent()) return pause().then(() => inSlices(job, true));
    const progress = withProblems(() => job.next());
    if (progress.done) return progress.value;
    mayStartAtOnce = false;
  }
}

export function onceLoaded<Value>(
  library: LazyLibrary<unknown>,
  work: () => Eventual<Value>,
): Eventual<Value> {
  if (library.isLoaded) return work();
  return library.load().then(work, (thrown) => Promise.reject(problemOf(thrown)));
}
