import { layOutChapters } from "@/components/diagram/layout/layout";
import { GALLERY_WIDTHS, galleryTraces } from "@/components/diagram/testing/gallery";
import { legibilityOf } from "@/components/diagram/testing/legibility";
import { picturesOf, traceOf } from "@/components/diagram/testing/pictures";
import { sharedEngine } from "@/engine/engine";
import { type Figure, percentile } from "./figure";

const PHONE = { atoms: false, width: 270 };
const JUMPS = 40;
const LONG_PROGRAMS = [
  "rows = []\nfor i in range(6000):\n    rows.append([i, 'x' * (i % 40)])",
  "def down(a, seen):\n    seen.append(1)\n    down(a, seen)\ndown([], [])",
  `v = [[n * 37 % 70] for n in range(70)]
for i in range(70):
    for j in range(69 - i):
        a, b = v[j], v[j + 1]
        if a > b:
            v[j], v[j + 1] = b, a`,
  `class Node:
    def __init__(self, next):
        self.next = next
head = None
for i in range(3000):
    head = Node(head)`,
];

function timed<T>(work: () => T): [result: T, ms: number] {
  const start = performance.now();
  return [work(), performance.now() - start];
}

async function legibility(): Promise<Figure[]> {
  const traces = [...(await galleryTraces()).values()];
  return GALLERY_WIDTHS.flatMap(({ width, released }) => {
    const counts = traces.flatMap((trace) =>
      picturesOf(trace, { atoms: false, width }).map(legibilityOf),
    );
    const total = (of: "crossings" | "shared") => counts.reduce((sum, each) => sum + each[of], 0);
    return [
      {
        name: `Crossings at ${width} px`,
        value: total("crossings"),
        unit: "",
        atMost: released / 2,
      },
      { name: `Shared stretches at ${width} px`, value: total("shared"), unit: "", atMost: 0 },
    ];
  });
}

async function speed(): Promise<Figure[]> {
  const [layouts, jumps]: [number[], number[]] = [[], []];
  for (const source of LONG_PROGRAMS) {
    const trace = await traceOf(source);
    const layoutAt = layOutChapters(trace, PHONE);
    for (let jump = 0; jump < JUMPS; jump++) {
      const step = Math.floor((jump * trace.steps.length) / JUMPS);
      const [layout, ms] = timed(() => layoutAt(step));
      layouts.push(ms);
      jumps.push(timed(() => layout.pictureAt(step))[1]);
    }
  }
  return [
    {
      name: "Laying out a chapter, slowest",
      value: Math.max(...layouts),
      unit: "ms",
      atMost: 500,
    },
    { name: "Arrows after a jump, p95", value: percentile(jumps, 0.95), unit: "ms", atMost: 100 },
  ];
}

export async function benchDiagram(): Promise<Figure[]> {
  try {
    return [...(await legibility()), ...(await speed())];
  } finally {
    await sharedEngine().close();
  }
}
