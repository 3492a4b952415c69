import type { MisconceptionId } from "@/engine/diagnosis/misconceptions";
import type { Random } from "./simulated-answer";

export const DEMO_CLASS_ID = "demo-class";
/** It decides who holds which belief. */
export const DEMO_SEED = 0.42;

/** Birds, so that nobody takes them for people. */
const NAMES = `
  Avocet Bittern Bunting Chough Crane Curlew Dipper Dunlin Egret Falcon Finch Fulmar Gannet Godwit
  Grebe Harrier Heron Hoopoe Ibis Jackdaw Kestrel Kite Lapwing Linnet Magpie Nightjar Oriole Osprey
  Petrel Pipit Plover Puffin Quail Redstart Siskin Starling Swift Tern Wagtail Wren`;

/** The share of the class that starts with each belief. Made up, to give the dashboards a shape. */
const PREVALENCE: [MisconceptionId, number][] = [
  ["shallow-is-deep", 0.6],
  ["call-copies", 0.45],
  ["repeat-copies", 0.45],
  ["assignment-copies", 0.4],
  ["fresh-defaults", 0.35],
  ["container-copies", 0.3],
  ["parameter-linked", 0.2],
  ["names-linked", 0.15],
  ["is-means-equal", 0.15],
  ["copy-is-alias", 0.1],
];

export interface SimulatedLearner {
  id: string;
  name: string;
  username: string;
  studentId: string;
  held: Set<MisconceptionId>;
  /** The chance of dropping a belief on seeing it refuted. */
  openness: number;
  /** From 0 to 1: how early, how completely and how much beyond the homework they work. */
  diligence: number;
}

export function simulatedLearners(random: Random): SimulatedLearner[] {
  return NAMES.trim()
    .split(/\s+/)
    .map((bird, place) => {
      const strength = random();
      const held = PREVALENCE.filter(([, share]) => random() < share * (1.6 - 1.2 * strength));
      return {
        id: `demo-${bird.toLowerCase()}`,
        name: `${bird} (simulated)`,
        username: `simulated-${bird.toLowerCase()}`,
        studentId: String(place + 1).padStart(5, "0"),
        held: new Set(held.map(([id]) => id)),
        openness: 0.06 + 0.34 * strength,
        diligence: (strength + 2 * random()) / 3,
      };
    });
}
