// The tasks as a graph: who waits for whom, in what order they can be dated, and which of them can't be.
import { boundedCache } from "../../engine/core/boundedCache";
import { quoted, ScheduleError } from "../error";
import { isBreakDue, type Job } from "../job";
import { nameKey } from "../nameKey";
import { type Link, parseLinks } from "./links";

/** Why a task has no dates. Callers may bring their own kind. */
export interface Failure {
  readonly message: string;
}

export interface PlanTask {
  readonly id: string;
  readonly durationMs: number;
  readonly predecessors: string;
  /** An instant, or -Infinity. */
  readonly notBeforeMs: number;
  /** Set if the task's own input is wrong. It keeps its id, so that its successors can say what they wait for. */
  readonly failure: Failure | null;
}

const MAX_NAMED_IDS = 8;

export class Network {
  readonly links: (readonly Link[])[] = [];
  readonly failures: (Failure | null)[] = [];
  /** Every task that is clear of cycles, after its predecessors. */
  readonly order: number[] = [];
  private readonly knockOns = new Map<Failure, Failure>();

  /** `durationMsOf` reads a lag as working time. `failureOf` passes on what is a Failure, and rethrows the rest. */
  constructor(
    private readonly tasks: readonly PlanTask[],
    private readonly durationMsOf: (text: string) => number,
    private readonly failureOf: (thrown: unknown) => Failure,
  ) {}

  *build(): Job<void> {
    yield* this.link(yield* this.placeIds());
    const waitingCounts = yield* this.sort();
    if (this.order.length < this.tasks.length) yield* this.failCycles(waitingCounts);
  }

  /** What a task is told when its predecessor at `from` has failed. It names the first cause. */
  knockOn(from: number): Failure {
    const failure = this.failures[from] as Failure;
    let knockOn = this.knockOns.get(failure);
    if (!knockOn) {
      const message = `This task depends on ${quoted(this.tasks[from].id)}, which has no dates. ${failure.message}`;
      knockOn = new ScheduleError("blocked-task", message);
      this.knockOns.set(failure, knockOn).set(knockOn, knockOn);
    }
    return knockOn;
  }

  private *placeIds(): Job<Map<string, number>> {
    const places = new Map<string, number>();
    const repeats = new Map<number, Failure>();
    for (let place = 0; place < this.tasks.length; place++) {
      if (isBreakDue(place)) yield;
      const { id, failure } = this.tasks[place];
      const key = nameKey(id);
      const first = places.get(key);
      this.failures.push(failure);
      if (key === "") continue;
      if (first === undefined) {
        places.set(key, place);
        continue;
      }
      const repeat =
        repeats.get(first) ??
        new ScheduleError("repeated-id", `Several tasks have the id ${quoted(id)}. Give each its own.`, {
          text: id,
        });
      repeats.set(first, repeat);
      this.failures[first] ??= repeat;
      this.failures[place] ??= repeat;
    }
    return places;
  }

  private *link(places: ReadonlyMap<string, number>): Job<void> {
    const durationMsOf = boundedCache(this.durationMsOf);
    const lagMsOf = (text: string, from: number): number => {
      const percent = /^(\d+(?:\.\d+)?) ?%$/.exec(text);
      return percent ? (this.tasks[from].durationMs * Number(percent[1])) / 100 : durationMsOf(text);
    };
    const context = { places, lagMsOf };
    for (let place = 0; place < this.tasks.length; place++) {
      const { id, predecessors } = this.tasks[place];
      if (isBreakDue(place, predecessors.length)) yield;
      try {
        this.links.push(this.failures[place] ? [] : parseLinks(id, predecessors, context));
      } catch (thrown) {
        this.links.push([]);
        this.failures[place] = this.failureOf(thrown);
      }
    }
  }

  /** Fills `order`. Gives, for each task, how many of its predecessors never came. */
  private *sort(): Job<Int32Array> {
    const { links, order } = this;
    const waitingCounts = new Int32Array(links.length);
    // Each task's successors are a linked list in these arrays, which spares an array for each task.
    const firstEdges = new Int32Array(links.length).fill(-1);
    const nextEdges: number[] = [];
    const successors: number[] = [];
    for (let place = 0; place < links.length; place++) {
      if (isBreakDue(place)) yield;
      waitingCounts[place] = links[place].length;
      if (links[place].length === 0) order.push(place);
      for (const { from } of links[place]) {
        nextEdges.push(firstEdges[from]);
        firstEdges[from] = successors.push(place) - 1;
      }
    }
    for (let done = 0; done < order.length; done++) {
      if (isBreakDue(done)) yield;
      for (let edge = firstEdges[order[done]]; edge >= 0; edge = nextEdges[edge]) {
        if (--waitingCounts[successors[edge]] === 0) order.push(successors[edge]);
      }
    }
    return waitingCounts;
  }

  // Each task that is left waits for another that is left, so walking back from it must come round.
  private *failCycles(waitingCounts: Int32Array): Job<void> {
    const { failures, links } = this;
    const isWalked = new Uint8Array(links.length);
    for (let first = 0; first < links.length; first++) {
      if (isBreakDue(first)) yield;
      if (waitingCounts[first] === 0 || isWalked[first]) continue;
      const path: number[] = [];
      let place = first;
      while (!isWalked[place]) {
        isWalked[place] = 1;
        path.push(place);
        place = (links[place].find(({ from }) => waitingCounts[from] > 0) as Link).from;
      }
      if (!failures[place]) {
        const cycle = path.splice(path.indexOf(place));
        const failure = this.cycleFailure(cycle);
        for (const member of cycle) failures[member] = failure;
      }
      for (const blocked of path) failures[blocked] = this.knockOn(place);
    }
  }

  private cycleFailure(cycle: readonly number[]): Failure {
    const ids = cycle.slice(0, MAX_NAMED_IDS).map((place) => quoted(this.tasks[place].id));
    const more = cycle.length > ids.length ? ` and ${cycle.length - ids.length} more` : "";
    const message =
      cycle.length === 1
        ? `Task ${ids[0]} is its own predecessor, which is a cycle. Remove that link.`
        : `These tasks wait for each other in a cycle: ${ids.join(", ")}${more}. Remove one of the links.`;
    return new ScheduleError("circular-plan", message);
  }
}
