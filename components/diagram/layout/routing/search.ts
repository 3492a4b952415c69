import FlatQueue from "flatqueue";
import type { Gate } from "./gates";
import { COST, type Lattice } from "./lattice";

/** A bend right behind the head leaves the head no straight line to sit on. */
const CRAMPED = 6;
/** Two heads side by side look like one broad one. */
const CROWDED = 1.5;
/** Of equal ways, take the one that turns nearest to its target: then a fan of arrows nests. */
const EARLY_TURN = 0.002;

/** A crowded step must be drawn at once too. After so many states, a search settles for a fair way. */
const BUDGET = 50_000;
/** It does so by overrating the distance that remains. */
const GREEDINESS = 4;

export interface WayRequest {
  /** Arrows with one owner may run together. A whole number from 1. */
  owner: number;
  /** What it costs to run into one of those. */
  joining: number;
  exits: Gate[];
  doors: Gate[];
}

export interface Way {
  exit: Gate;
  door: Gate;
  /** Each is a lattice point times four, plus the heading with which it is reached. */
  states: number[];
}

function doorCost(
  lattice: Lattice,
  { point, heading, cost }: Gate,
  arriving: number,
  owner: number,
): number {
  if (arriving === (heading ^ 2)) return Infinity;
  const side = lattice.stride((heading + 1) % 4);
  const isCrowded =
    lattice.isTaken(point + side, heading) || lattice.isTaken(point - side, heading);
  const turn = arriving === heading ? 0 : CRAMPED + lattice.turn(point, arriving, heading, owner);
  return cost + turn + (isCrowded ? CROWDED : 0);
}

/** What a way costs among the arrows that are on the lattice now. */
export function costOf(lattice: Lattice, { exit, door, states }: Way, request: WayRequest): number {
  const { owner } = request;
  let { cost, point } = exit;
  let heading: number = exit.heading;
  for (const state of states) {
    if ((state & 3) !== heading) cost += lattice.turn(point, heading, state & 3, owner);
    [point, heading] = [state >> 2, state & 3];
    cost += lattice.step(point, heading, request);
  }
  return cost + doorCost(lattice, door, heading, owner);
}

/** Swaps two straight runs of a way wherever that is cheaper, which takes the stairs out of it. */
function straightened(lattice: Lattice, way: Way, request: WayRequest): Way {
  const headings = way.states.map((state) => state & 3);
  const turns = headings.flatMap((heading, at) =>
    at === 1 || (at > 1 && heading !== headings[at - 1]) ? at : [],
  );
  const cost = costOf(lattice, way, request);
  for (const [index, from] of turns.slice(0, -1).entries()) {
    const [middle, to] = [turns[index + 1], turns[index + 2] ?? headings.length];
    const swapped = [...headings.slice(middle, to), ...headings.slice(from, middle)];
    const order = headings.toSpliced(from, swapped.length, ...swapped);
    if (order.some((heading, at) => order[at + 1] === (heading ^ 2))) continue;
    let { point } = way.exit;
    const states = order.map(
      (heading, at) => 4 * (point += at === 0 ? 0 : lattice.stride(heading)) + heading,
    );
    const other = { ...way, states };
    if (costOf(lattice, other, request) < cost - 1) return straightened(lattice, other, request);
  }
  return way;
}

/** Finds cheapest ways, by A* over points and headings. */
export class Search {
  /** How many states all its searches have looked at. */
  private effort = 0;
  private readonly queue = new FlatQueue<number>();
  private readonly costs: Float32Array;
  private readonly previous: Int32Array;
  /** Twice the number of the search that last reached a state, plus one once that has left it. */
  private readonly visits: Uint16Array;
  /** The same number, on the points that are doors in that search. */
  private readonly isDoor: Uint16Array;
  private round = 0;

  constructor(private readonly lattice: Lattice) {
    this.costs = new Float32Array(4 * lattice.size);
    this.previous = new Int32Array(4 * lattice.size);
    this.isDoor = new Uint16Array(lattice.size);
    this.visits = new Uint16Array(4 * lattice.size);
  }

  get isOverBudget(): boolean {
    return this.effort > BUDGET;
  }

  /** Null if no way costs less than `limit`. */
  find(request: WayRequest, limit = Infinity): Way | null {
    const { owner, exits, doors } = request;
    const { lattice, queue, costs, previous, visits, isDoor } = this;
    const { columns } = lattice;
    const greediness = this.isOverBudget ? GREEDINESS : 1;
    const { bend } = COST;
    const reached = (this.round += 2);
    for (const { point } of doors) isDoor[point] = reached;
    const xs = doors.map(({ point }) => point % columns);
    const ys = doors.map(({ point }) => Math.floor(point / columns));
    if (doors.length === 0) return null;
    const [left, right, top, bottom] = [
      Math.min(...xs),
      Math.max(...xs),
      Math.min(...ys),
      Math.max(...ys),
    ];

    const reach = (point: number, heading: number, soFar: number, from: number) => {
      const state = 4 * point + heading;
      if (!lattice.isOpen(point) || visits[state] === reached + 1) return;
      const x = point % columns;
      const y = (point / columns) | 0;
      const dx = x < left ? left - x : x > right ? right - x : 0;
      const dy = y < top ? top - y : y > bottom ? bottom - y : 0;
      const cost =
        soFar +
        lattice.step(point, heading, request) +
        (heading & 1 ? Math.abs(dx) * EARLY_TURN : 0);
      if (visits[state] === reached && (costs[state] ?? 0) <= cost) return;
      visits[state] = reached;
      costs[state] = cost;
      previous[state] = from;
      const bends =
        Number(dx !== 0 && heading !== (dx > 0 ? 0 : 2)) +
        Number(dy !== 0 && heading !== (dy > 0 ? 1 : 3));
      queue.push(state, cost + greediness * (Math.abs(dx) + Math.abs(dy)) + bends * bend);
    };

    queue.clear();
    for (const [index, { point, heading, cost }] of exits.entries())
      reach(point, heading, cost, -1 - index);
    let best: { state: number; door: Gate } | undefined;
    let least = limit;
    while (queue.length > 0 && (queue.values[0] ?? 0) < least) {
      const state = queue.pop() ?? 0;
      if (visits[state] !== reached) continue;
      visits[state] = reached + 1;
      this.effort++;
      const point = state >> 2;
      const heading = state & 3;
      const cost = costs[state] ?? 0;
      const door =
        isDoor[point] === reached ? doors.find((each) => each.point === point) : undefined;
      const total = door ? cost + doorCost(lattice, door, heading, owner) : Infinity;
      if (door && total < least) [least, best] = [total, { state, door }];
      reach(point + lattice.stride(heading), heading, cost, state);
      for (let turn = 1; turn < 4; turn += 2) {
        const onward = (heading + turn) & 3;
        const next = point + lattice.stride(onward);
        if (lattice.isOpen(next) && visits[4 * next + onward] !== reached + 1)
          reach(next, onward, cost + lattice.turn(point, heading, onward, owner), state);
      }
    }
    if (!best) return null;

    const states: number[] = [];
    let state = best.state;
    for (; state >= 0; state = previous[state] ?? -1) states.push(state);
    const exit = exits[-1 - state];
    if (!exit) return null;
    const way = { exit, door: best.door, states: states.reverse() };
    return greediness > 1 ? straightened(lattice, way, request) : way;
  }
}
