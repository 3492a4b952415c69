import { dotOf, PITCH } from "../boxes";
import { rounded } from "../curves";
import type { Arrow, Box, Cell, Link, Point, Rect } from "../types";
import { doorsOf, exitsOf, type Gate } from "./gates";
import { COST, Lattice } from "./lattice";
import { costOf, type WayRequest, Search, type Way } from "./search";

const PASSES = 2;
const MOST_RIVALS = 4;
const MOST_HEADS = 3;
/** An arrow leaves its way for another only if that is cheaper by this much. */
const WORTH_MOVING = 5;

export interface Route {
  link: Link;
  /** The frame or card that it leaves, and the cell in that. */
  source: Box & Point;
  cell: Cell;
  target: Box & Point;
  /** Both ends are in one chain, tree or grid. */
  isInside: boolean;
}

/** A way with its shape in the picture. */
type Line = Way & Pick<Arrow, "start" | "clearFrom" | "curves">;

/** By `keyOf` their routes. */
export type Lines = ReadonlyMap<string, Line>;

interface Trip extends WayRequest {
  key: string;
  link: Link;
  isInside: boolean;
  way: Way | null;
}

function mark(lattice: Lattice, { way, owner }: Trip, by: 1 | -1): void {
  for (const [index, state] of way?.states.entries() ?? []) {
    const onward = (way?.states[index + 1] ?? way?.door.heading ?? 0) & 3;
    lattice.take(state >> 2, state & 3, owner, by);
    if (onward !== (state & 3)) lattice.take(state >> 2, onward, owner, by);
  }
}

/** Keeps others from walling in an arrow that has no way yet. */
function reserve(lattice: Lattice, { exits: [exit], owner }: Trip, by: 1 | -1): void {
  if (exit) lattice.take(exit.point, exit.heading, owner, by);
}

/** Puts trips on the lattice in turn, each by the way that `wayOf` gives. Returns their cost. */
function lay(lattice: Lattice, trips: Trip[], wayOf: (trip: Trip) => Way | null): number {
  let cost = 0;
  for (const trip of trips) reserve(lattice, trip, 1);
  for (const trip of trips) {
    reserve(lattice, trip, -1);
    trip.way = wayOf(trip);
    mark(lattice, trip, 1);
  }
  // Counted afresh, since a reservation is no real crossing.
  for (const trip of trips) {
    mark(lattice, trip, -1);
    if (trip.way) cost += costOf(lattice, trip.way, trip);
  }
  for (const trip of trips) mark(lattice, trip, 1);
  return cost;
}

function rivalsOf(lattice: Lattice, { way, owner }: Trip, trips: Trip[]): Trip[] {
  const points = (way?.states ?? []).map((state) => state >> 2);
  const met = new Set(
    points.filter(
      (point) => lattice.isForeign(point, 0, owner) || lattice.isForeign(point, 1, owner),
    ),
  );
  if (met.size === 0) return [];
  return trips.filter(
    (other) => other.owner !== owner && other.way?.states.some((state) => met.has(state >> 2)),
  );
}

/** Takes up each arrow with those that it meets, lays it first, and keeps the result if that is cheaper. */
function improve(lattice: Lattice, search: Search, fresh: Trip[], trips: Trip[]): void {
  for (let pass = 0, gained = true; pass < PASSES && gained; pass++) {
    gained = false;
    for (const trip of fresh.toReversed()) {
      const group = [trip, ...rivalsOf(lattice, trip, trips).slice(0, MOST_RIVALS)];
      if (group.length === 1 || search.isOverBudget) continue;
      const ways = new Map(group.map((each) => [each, each.way]));
      const relay = (wayOf: (trip: Trip) => Way | null) => {
        for (const each of group) mark(lattice, each, -1);
        return lay(lattice, group, wayOf);
      };
      const asBefore = (each: Trip) => ways.get(each) ?? null;
      const before = relay(asBefore);
      if (relay((each) => search.find(each)) < before - 1) gained = true;
      else relay(asBefore);
    }
  }
}

function lineOf(lattice: Lattice, { exit, door, states }: Way): Line {
  const corners = states.filter(
    (state, index) => (state & 3) !== ((states[index + 1] ?? door.heading) & 3),
  );
  const points = [...corners.map((state) => lattice.positionOf(state >> 2)), door.end];
  const outside = lattice.positionOf(exit.point);
  const clearFrom = Math.hypot(outside.x - exit.end.x, outside.y - exit.end.y) - PITCH / 2;
  return { exit, door, states, start: exit.end, clearFrom, curves: rounded(exit.end, points) };
}

function distanceOf({ source, cell, target }: Route): number {
  return Math.abs(target.x - source.x - source.width) + Math.abs(target.y - source.y - cell.y);
}

/** By places and not by names, so that the calls of a deep recursion take over each other's ways. */
export function keyOf({ link, source, cell, target }: Route): string {
  const dot = dotOf(cell);
  return `${source.x + dot.x} ${source.y + dot.y} ${target.x} ${target.y} ${link.former}`;
}

/** The way that an arrow had in the step before, if its ends are still there and no box is on it. */
function findKept(lattice: Lattice, { key, exits, doors }: Trip, earlier: Lines): Way | null {
  const way = earlier.get(key);
  if (!way || !way.states.every((state) => lattice.isOpen(state >> 2))) return null;
  const same = (old: Gate) => (gate: Gate) =>
    gate.point === old.point && gate.heading === old.heading;
  const [exit, door] = [exits.find(same(way.exit)), doors.find(same(way.door))];
  return exit && door ? { exit, door, states: way.states } : null;
}

/** Arrows stay where they were, unless what they went round has gone or something is in their way now. */
function layAll(lattice: Lattice, search: Search, trips: Trip[], earlier: Lines): void {
  for (const trip of trips) {
    const way = findKept(lattice, trip, earlier);
    if (!way || costOf(lattice, way, trip) >= COST.sharing) continue;
    trip.way = way;
    mark(lattice, trip, 1);
  }
  const fresh = trips.filter(({ way }) => !way);
  for (const trip of fresh) reserve(lattice, trip, 1);
  for (const trip of trips) {
    if (!trip.way) continue;
    mark(lattice, trip, -1);
    const cost = costOf(lattice, trip.way, trip);
    // Looking for a way round a crossing is slow, and was done when the way was new.
    const isAtCrossing =
      cost - trip.way.states.length >= COST.crossing + 2 * COST.bend && cost < COST.sharing;
    if (!isAtCrossing) trip.way = search.find(trip, cost - WORTH_MOVING) ?? trip.way;
    mark(lattice, trip, 1);
  }
  for (const trip of fresh) reserve(lattice, trip, -1);
  lay(lattice, fresh, (trip) => search.find(trip));
  improve(lattice, search, fresh, trips);
}

/**
 * Finds each arrow a way of its own between the boxes, with few crossings and few bends. The
 * arrows inside a structure go first, so that it keeps its look while names move over it. Former
 * arrows come last, and change no other. `width` is the room to stay within, the same in each step.
 */
export function findLines(routes: Route[], boxes: Rect[], width: number, earlier: Lines): Lines {
  if (routes.length === 0) return new Map();
  const lattice = new Lattice(boxes, width);
  const search = new Search(lattice);
  const targets = [...new Set(routes.map(({ target }) => target))];
  const isName = ({ link }: Route) => Number(link.holder === null);
  const trips = routes
    .toSorted((a, b) => isName(a) - isName(b) || distanceOf(a) - distanceOf(b))
    .map((route) => ({ ...route, key: keyOf(route) }))
    .map(({ key, link, source, cell, target, isInside }): Trip => ({
      key,
      link,
      isInside,
      owner: 2 * targets.indexOf(target) + (link.former ? 2 : 1),
      joining:
        routes.filter((route) => route.target === target).length > MOST_HEADS
          ? COST.joiningMany
          : COST.joining,
      exits: exitsOf(lattice, source, cell, link.holder === null, link.former),
      doors: doorsOf(lattice, target, isInside && source.form === "node" && target.y > source.y),
      way: null,
    }));
  const present = trips.filter(({ link }) => !link.former);
  const outside = present.filter(({ isInside }) => !isInside);
  for (const trip of outside) reserve(lattice, trip, 1);
  layAll(
    lattice,
    search,
    present.filter(({ isInside }) => isInside),
    earlier,
  );
  for (const trip of outside) reserve(lattice, trip, -1);
  layAll(lattice, search, outside, earlier);
  lay(
    lattice,
    trips.filter(({ link }) => link.former),
    (trip) => search.find(trip),
  );

  return new Map(trips.flatMap(({ key, way }) => (way ? [[key, lineOf(lattice, way)]] : [])));
}
