import type { ObjectId, Trace } from "@/engine/trace/types";
import { historyOf } from "./appearances";
import { widened } from "./boxes";
import { LARGEST_SCALE, planOf } from "./plan";
import type { Route } from "./routing/arrows";
import { arrowDrawer } from "./routing/drawer";
import { EMPTY_SCENE, scenesOf } from "./scenes";
import type { LayoutOptions, Picture } from "./types";

/** Laying out 10,000 steps at once would stop a phone for seconds. */
const STEPS_PER_CHAPTER = 1000;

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
  const plan = planOf(appearances, scenes, options.width);
  // Arrows may use any room that does not make the picture shrink.
  const drawArrows = arrowDrawer(Math.max(plan.width, options.width / LARGEST_SCALE));

  function boxesAt(now: number) {
    const scene = scenes[now] ?? EMPTY_SCENE;
    const frames = scene.frames.map((frame) => widened(frame, plan.frameWidth));
    const cards = new Map(
      [...scene.cards].map(([id, card]) => {
        const { x = 0, y = 0, reshape } = plan.places.get(appearanceAt(id, now)) ?? {};
        return [id, { ...card, ...reshape?.(card), x, y }];
      }),
    );
    const blockOf = (id: ObjectId) => plan.places.get(appearanceAt(id, now))?.block;
    const routes = scene.links.flatMap((link): Route[] => {
      const source =
        link.holder === null ? frames.findLast(({ y }) => y <= link.y) : cards.get(link.holder);
      const cell = source?.cells.find(({ key }) => key === link.key);
      const target = cards.get(link.target);
      const isInside = link.holder !== null && blockOf(link.holder) === blockOf(link.target);
      return source && cell && target ? [{ link, source, cell, target, isInside }] : [];
    });
    return { frames, cards, routes, boxes: [...frames, ...cards.values()], omitted: scene.omitted };
  }

  function pictureAt(step: number): Picture {
    const { frames, cards, routes, boxes, omitted } = boxesAt(step - first);
    const arrows = drawArrows(routes, boxes);
    const ends = arrows.flatMap(({ curves }) => curves.map(([, , end]) => end));
    return {
      width: Math.max(plan.width, ...ends.map(({ x }) => x)),
      height: Math.max(0, ...boxes.map(({ y, height }) => y + height), ...ends.map(({ y }) => y)),
      frames,
      cards: [...cards.values()],
      arrows,
      omitted,
    };
  }
  return { height: plan.height, pictureAt };
}

/** Gives the layout that a step is part of. A long trace has one for each chapter, made on demand. */
export function layOutChapters(trace: Trace, options: LayoutOptions): (step: number) => Layout {
  const chapters = new Map<number, Layout>();
  return (step) => {
    const first = step - (step % STEPS_PER_CHAPTER);
    const layout =
      chapters.get(first) ?? layOut(trace, options, first, first + STEPS_PER_CHAPTER - 1);
    chapters.set(first, layout);
    return layout;
  };
}
