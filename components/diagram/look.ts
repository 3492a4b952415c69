import type { Mark } from "./marks";

interface Look {
  /** An outlined shape. */
  shape: string;
  /** A line. */
  stroke: string;
  /** Text, and solid shapes. */
  ink: string;
}

const LOOKS: Record<Exclude<Mark, "gone">, Look> = {
  new: { shape: "fill-sunken stroke-ink", stroke: "stroke-ink", ink: "fill-ink" },
  rebound: { shape: "fill-rebind-soft stroke-rebind", stroke: "stroke-rebind", ink: "fill-rebind" },
  mutated: { shape: "fill-mutate-soft stroke-mutate", stroke: "stroke-mutate", ink: "fill-mutate" },
  differs: { shape: "fill-accent-soft stroke-accent", stroke: "stroke-accent", ink: "fill-accent" },
  pointed: { shape: "fill-accent-soft stroke-accent", stroke: "stroke-accent", ink: "fill-accent" },
};

export function findLook(mark: Mark | undefined): Look | undefined {
  return mark && mark !== "gone" ? LOOKS[mark] : undefined;
}

export const FADED = "opacity-50 transition-opacity duration-500";
