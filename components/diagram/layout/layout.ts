import type { Trace } from "@/engine/trace/types";
import { drawArrows, type Route } from "./arrows";
import { widened } from "./boxes";
import { planOf } from "./plan";
import { EMPTY_SCENE, scenesOf } from "./scenes";
import { historyOf } from "./appearances";
import type { LayoutOptions, Picture } from "./types";

export interface Layout {
  /** The height of the tallest picture, but for arrows that pass below everything. */
  height: number;
  pictureAt: (step: number) => Picture;
}

/** Lays out steps `first` to `last` together, so that each object has one place in all of them. */
export function layOut(
  trace: Trace,
  options: LayoutOptions,
  first = 0,
  last = trace.steps.length - 1,
): Layout {
  const scenes = scenesOf(trace, options, first, last);
  const { appearances, appearanceAt } = historyOf(scenes);
  let [frameWidth, height] = [0, 0];
  for (const frame of scenes.flatMap(({ frames }) => frames)) {
    frameWidth = Math.max(frameWidth, frame.width);
    height = Math.max(height, frame.y + frame.height);
  }
  const plan = planOf(appearances, frameWidth, options.width);
  for (const appearance of appearances)
    height = Math.max(height, plan.topOf(appearance) + appearance.height);

  function pictureAt(step: number): Picture {
    const now = step - first;
    const scene = scenes[now] ?? EMPTY_SCENE;
    const frames = scene.frames.map((frame) => widened(frame, frameWidth));
    const cards = new Map(
      [...scene.cards].map(([id, card]) => {
        const appearance = appearanceAt(id, now);
        const x = plan.columns[plan.columnOf(appearance)]?.left ?? 0;
        return [id, { ...card, x, y: plan.topOf(appearance) }];
      }),
    );
    const routes = scene.links.flatMap((link): Route[] => {
      const source =
        link.holder === null ? frames.findLast(({ y }) => y <= link.y) : cards.get(link.holder);
      const target = cards.get(link.target);
      const tie = appearanceAt(link.target, now).incoming.findLast(
        ({ port, first }) => port === link.port && first <= now,
      );
      if (!source || !target || !tie) return [];
      const start = {
        x: source.x + source.width - link.inset,
        y: link.y + (link.holder === null ? 0 : source.y),
      };
      return [{ link, tie, source, start, target }];
    });
    const arrows = drawArrows(routes, plan);
    const bottoms = [
      ...[...frames, ...cards.values()].map((box) => box.y + box.height),
      ...arrows.flatMap(({ curves }) => curves.map(([, , end]) => end.y)),
    ];
    return {
      width: plan.width,
      height: Math.max(0, ...bottoms),
      frames,
      cards: [...cards.values()],
      arrows,
      omitted: scene.omitted,
    };
  }
  return { height, pictureAt };
}
