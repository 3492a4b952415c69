import { isCollection } from "../trace/literal";
import { type Place, RESULT } from "./places";
import { hasInstead, shownAs } from "./printed-values";
import type { Point, Route } from "./route";

function lineAt({ stop, pass, calledOn }: Point): string {
  const time = pass ? ` ran for the ${pass} time` : "";
  return `line ${stop.line}${time}${calledOn ? `, in the call on line ${calledOn}` : ""}`;
}

const isValue = ({ hasPlainValue, phrase, name, object }: Place): boolean =>
  hasPlainValue && !!phrase && name !== RESULT && (object.shape === "atom" || isCollection(object));

/** Spacing is otherwise ignored, but inside a string it makes another value. */
const hasSpacesOf = ({ value }: Place, given: string): boolean =>
  [...value.matchAll(/(['"])(.*?)\1/g)].every(
    ([, , text = ""]) => !text.includes(" ") || given.includes(text),
  );

/** A fact about the answer that needs no belief: it has an earlier value, or another name's. */
export function observe({ points, end, shown, mismatch }: Route): string | null {
  const { given, expected } = mismatch;
  if (given === null || expected === null) return null;
  const standsFor = (place: Place, other: Place) =>
    isValue(other) &&
    other.value !== place.value &&
    hasSpacesOf(other, given) &&
    [shownAs, ({ value }: Place) => value.slice(1, -1)].some((text) =>
      hasInstead(given, expected, text(place), text(other)),
    );
  const places = [...shown].flatMap(([place, weight]) =>
    weight === 1 && isValue(place) ? place : [],
  );

  for (const place of places) {
    for (const point of points.slice(0, end + 1).reverse()) {
      const [was, now] = [point.before.places.get(place.key), point.places.get(place.key)];
      if (!was || point.followsGap) break;
      if (now && was.value !== now.value && standsFor(place, was))
        return `Your ${was.value} is what ${was.phrase} held before ${lineAt(point)}.`;
    }
  }
  const last = points[end] as Point;
  const [there, when] =
    mismatch.at.kind === "look" ? [last.places, "after"] : [last.before.places, "at"];
  for (const place of places) {
    const other = [...there.values()].find((each) => standsFor(place, each));
    if (other)
      return `Your ${other.value} is what ${other.phrase} holds ${when} line ${last.stop.line}, where ${place.phrase} holds ${place.value}.`;
  }
  return null;
}
