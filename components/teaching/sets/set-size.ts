import { counted } from "../counted";

export function setSize(items: { points: number }[]): string {
  const points = items.reduce((sum, item) => sum + item.points, 0);
  return `${counted(items.length, "exercise")} · ${counted(points, "point")}`;
}
