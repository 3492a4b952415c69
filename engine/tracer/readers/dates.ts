import type { Pointer } from "../../sandbox/cpython";
import type { Heap } from "../heap";
import { DATE, TIMEDELTA, TIMEZONE } from "../layout";

type Show = (object: Pointer) => string;

/** A date and a time are packed into bytes, the most significant first. */
function packed({ memory }: Heap, address: Pointer, length: number): Buffer {
  return Buffer.from(memory.bytes.buffer, address, length);
}

function day(heap: Heap, address: Pointer): number[] {
  const bytes = packed(heap, address, DATE.dayBytes);
  return [bytes.readUInt16BE(), bytes.readUInt8(2), bytes.readUInt8(3)];
}

function clock(heap: Heap, object: Pointer, address: Pointer, show: Show): (string | number)[] {
  const bytes = packed(heap, address, DATE.clockBytes);
  const [hour = 0, minute = 0, second = 0] = bytes;
  const micro = bytes.readUIntBE(3, 3);
  const hasZone = heap.memory.bytes[object + DATE.hasZone];
  return [
    ...[hour, minute, second, micro].slice(0, micro ? 4 : second ? 3 : 2),
    ...(bytes.at(-1) ? ["fold=1"] : []),
    ...(hasZone ? [`tzinfo=${show(heap.fixed(address + DATE.clockBytes))}`] : []),
  ];
}

function timedelta(heap: Heap, object: Pointer): string {
  const given = Object.entries(TIMEDELTA).flatMap(([unit, at]) => {
    const count = heap.fixed(object + at) | 0;
    return count ? `${unit}=${count}` : [];
  });
  return `datetime.timedelta(${given.join(", ") || 0})`;
}

/** The `repr` of the values of `datetime`. `show` gives that of a value inside one. */
export const DATE_DISPLAYS: Record<string, (heap: Heap, object: Pointer, show: Show) => string> = {
  "datetime.date": (heap, object) => `datetime.date(${day(heap, object + DATE.data).join(", ")})`,
  "datetime.time": (heap, object, show) =>
    `datetime.time(${clock(heap, object, object + DATE.data, show).join(", ")})`,
  "datetime.datetime"(heap, object, show) {
    const time = clock(heap, object, object + DATE.data + DATE.dayBytes, show);
    return `datetime.datetime(${[...day(heap, object + DATE.data), ...time].join(", ")})`;
  },
  "datetime.timedelta": timedelta,
  "datetime.timezone"(heap, object, show) {
    const offset = timedelta(heap, heap.fixed(object + TIMEZONE.offset));
    const name = heap.fixed(object + TIMEZONE.name);
    if (name) return `datetime.timezone(${offset}, ${show(name)})`;
    return offset.endsWith("(0)") ? "datetime.timezone.utc" : `datetime.timezone(${offset})`;
  },
};
