/** How many of the ascending `values` are less than `limit`. */
export function countBelow(values: ArrayLike<number>, limit: number): number {
  let low = 0;
  let high = values.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (values[middle] < limit) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Ascending, and without repeats. */
export function sortedSet(values: Iterable<number>): Float64Array {
  return Float64Array.from(values)
    .sort()
    .filter((value, index, all) => value !== all[index - 1]);
}
