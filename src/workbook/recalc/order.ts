// Puts formulas after those that they read, in time that is nearly linear however many ranges overlap.
import type { Area } from "../address";
import type { Reference } from "../formulas/references";
import type { Sheet } from "../model";

export interface Dependent {
  readonly sheet: Sheet;
  /** The cells that it fills. */
  readonly area: Area;
  readonly reads: readonly Reference[];
}

/**
 * Vertex `i` is formula `i`. The further vertices are a segment tree over each column's formulas, so a
 * range of n formulas takes log n edges rather than n.
 */
export interface Ordering {
  /** For each vertex, those that it reads. */
  readonly precedents: readonly (readonly number[])[];
  /** Every vertex, after its precedents unless it is in a cycle with them. */
  readonly sequence: readonly number[];
  /** The members of each cycle, under each of them. */
  readonly cycles: ReadonlyMap<number, readonly number[]>;
}

interface ColumnTree {
  /** From the top down. */
  readonly members: number[];
  /** The lowest row that each member or one before it fills. Areas overlap where one spill gives way to another. */
  readonly reaches: number[];
  firstVertex: number;
}

function firstIndex(members: readonly number[], isPast: (item: number) => boolean): number {
  let [low, high] = [0, members.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (isPast(members[middle])) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** Node `n` of a tree has the children `2n` and `2n + 1`, and its leaves are the formulas themselves. */
function vertexOf({ members, firstVertex }: ColumnTree, node: number): number {
  return node >= members.length ? members[node - members.length] : firstVertex + node - 1;
}

function findPrecedents(formulas: readonly Dependent[]): number[][] {
  const trees = new Map<Sheet, (ColumnTree | undefined)[]>();
  formulas.forEach(({ sheet, area }, index) => {
    if (!trees.has(sheet)) trees.set(sheet, []);
    for (let column = area.left; column <= area.right; column++)
      (trees.get(sheet)![column] ??= { members: [], reaches: [], firstVertex: 0 }).members.push(index);
  });
  const precedents = formulas.map((): number[] => []);
  for (const tree of [...trees.values()].flat()) {
    if (!tree) continue;
    tree.members.sort((a, b) => formulas[a].area.top - formulas[b].area.top);
    for (const member of tree.members)
      tree.reaches.push(Math.max(tree.reaches.at(-1) ?? 0, formulas[member].area.bottom));
    tree.firstVertex = precedents.length;
    for (let node = 1; node < tree.members.length; node++)
      precedents.push([vertexOf(tree, 2 * node), vertexOf(tree, 2 * node + 1)]);
  }
  formulas.forEach(({ reads }, index) => {
    for (const { sheet, area } of reads) {
      for (const tree of trees.get(sheet)?.slice(area.left, area.right + 1) ?? []) {
        if (!tree) continue;
        const { members } = tree;
        let low = members.length + firstIndex(tree.reaches, (reach) => reach >= area.top);
        let high = members.length + firstIndex(members, (member) => formulas[member].area.top > area.bottom);
        for (; low < high; low >>= 1, high >>= 1) {
          if (low & 1) precedents[index].push(vertexOf(tree, low++));
          if (high & 1) precedents[index].push(vertexOf(tree, --high));
        }
      }
    }
  });
  return precedents;
}

/** Tarjan's algorithm, on a stack of its own since a chain of formulas can be a million long. */
export function orderFormulas(formulas: readonly Dependent[]): Ordering {
  const precedents = findPrecedents(formulas);
  const sequence: number[] = [];
  const cycles = new Map<number, number[]>();
  const PLACED = 0x7fffffff;
  const [visitNumber, lowestReached, edgesTaken] = [0, 1, 2].map(() => new Int32Array(precedents.length));
  const unplaced: number[] = [];
  let visitCount = 0;
  for (let start = 0; start < precedents.length; start++) {
    const path = visitNumber[start] === 0 ? [start] : [];
    while (path.length > 0) {
      const vertex = path[path.length - 1];
      if (visitNumber[vertex] === 0) {
        visitNumber[vertex] = lowestReached[vertex] = ++visitCount;
        unplaced.push(vertex);
      }
      const next = precedents[vertex][edgesTaken[vertex]];
      if (next !== undefined) {
        if (visitNumber[next] === 0) path.push(next);
        else {
          lowestReached[vertex] = Math.min(lowestReached[vertex], lowestReached[next]);
          edgesTaken[vertex]++;
        }
        continue;
      }
      path.pop();
      if (lowestReached[vertex] < visitNumber[vertex]) continue;
      const members = unplaced.splice(unplaced.lastIndexOf(vertex));
      for (const member of members) {
        sequence.push(member);
        lowestReached[member] = PLACED;
        if (members.length > 1 || precedents[vertex].includes(vertex)) cycles.set(member, members);
      }
    }
  }
  return { precedents, sequence, cycles };
}

/** The vertices in order, each alone or with its cycle. */
export function groupsOf({ sequence, cycles }: Ordering): (readonly number[])[] {
  const groups: (readonly number[])[] = [];
  for (let index = 0; index < sequence.length; index += groups[groups.length - 1].length)
    groups.push(cycles.get(sequence[index]) ?? [sequence[index]]);
  return groups;
}

export function findCycles<Formula extends Dependent>(formulas: readonly Formula[]): Set<Formula> {
  const { cycles } = orderFormulas(formulas);
  return new Set(formulas.filter((_, index) => cycles.has(index)));
}
