import fc from "fast-check";
import { expect, test } from "vitest";
import { roomFor, slotRoutes, type Point } from "./arrow-routes";
import { tailsOf, type Tail } from "./wiring";

const stretches = (route: Point[]) =>
  route.slice(1).map((end, at) => [route[at] as Point, end] as const);

function overlap([a, b]: readonly [Point, Point], [c, d]: readonly [Point, Point]) {
  return ([0, 1] as const).some((fixed) => {
    const free = fixed === 0 ? 1 : 0;
    const isInLine =
      a[fixed] === b[fixed] && c[fixed] === d[fixed] && Math.abs(a[fixed] - c[fixed]) < 2;
    const from = Math.max(Math.min(a[free], b[free]), Math.min(c[free], d[free]));
    const to = Math.min(Math.max(a[free], b[free]), Math.max(c[free], d[free]));
    return isInLine && to > from;
  });
}

test("no two arrows from slots share a stretch, also where slots wrap into rows", () => {
  const targets = fc.array(fc.array(fc.nat(), { maxLength: 4 }), { minLength: 1, maxLength: 4 });
  fc.assert(
    fc.property(targets, (lists) => {
      const objects = lists.map((slots) => ({
        type: "list",
        atom: false,
        text: null,
        slots: slots.map((to, at) => ({ label: `${at}`, text: null, to: to % lists.length })),
      }));
      const tails = tailsOf({ names: [], objects });
      const top = (object: number) => object * (90 + roomFor(4));
      const routes = slotRoutes(tails, {
        width: 200 + roomFor(tails.length),
        objects: lists.map((_, at) => ({
          left: 100,
          right: 200,
          top: top(at),
          bottom: top(at) + 90,
        })),
        tail(id) {
          const { object, index } = tails.find((tail) => tail.id === id) as Tail;
          const [left, y] = [110 + (index % 2) * 40, top(object ?? 0) + 5 + (index >> 1) * 40];
          return { left, right: left + 36, top: y, bottom: y + 36 };
        },
      });
      expect(routes).toHaveLength(tails.length);
      const shared = routes.flatMap((route, at) =>
        routes
          .slice(0, at)
          .flatMap(stretches)
          .filter((other) => stretches(route).some((own) => overlap(own, other))),
      );
      expect(shared).toEqual([]);
    }),
    { seed: 17 },
  );
});
