// Excel restarts an add-in that is busy for five seconds, so long work is done in slices.
import { trace } from "../engine/core/trace";

const SLICE_MS = 250;

let sliceEndMs: number | undefined;

/** Resolves once the host has had a turn. A hidden page's timers are throttled, but its messages are not. */
export function pause(): Promise<void> {
  return new Promise((resolve) => {
    if (typeof MessageChannel === "undefined") return void setTimeout(resolve);
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(null);
  });
}

/** Whether to `pause` now. All calls share the slice, since Excel sends many at once. */
export function isSliceSpent(): boolean {
  // Steps are heard only during synchronous work.
  if (trace.listener) return false;
  if (sliceEndMs !== undefined) return Date.now() > sliceEndMs;
  sliceEndMs = Date.now() + SLICE_MS;
  void pause().then(() => (sliceEndMs = undefined));
  return false;
}
