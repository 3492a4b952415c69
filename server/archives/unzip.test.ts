import fc from "fast-check";
import { zipSync } from "fflate";
import { expect, test } from "vitest";
import { unpack } from "@/server/authoring/unpack";
import { readRoster } from "@/server/rosters/reader/read";
import { unzip } from "./unzip";

const MB = 2 ** 20;
const all = () => true;

/** Thirty entries that each declare one byte, and all point at the same 4 MB. */
function overlapping(level: 0 | 6): Buffer {
  const empty = Array.from({ length: 29 }, (_, n) => [`${n}.md`, new Uint8Array()]);
  const files = { "first.md": new Uint8Array(4 * MB).fill(97), ...Object.fromEntries(empty) };
  const zip = Buffer.from(zipSync(files, { level }));
  const first = zip.indexOf("PK\x01\x02");
  for (let at = first; at >= 0; at = zip.indexOf("PK\x01\x02", at + 4)) {
    zip.copy(zip, at + 10, first + 10, first + 24);
    zip.writeUInt32LE(1, at + 24);
    zip.writeUInt32LE(0, at + 42);
  }
  return zip;
}

test.each([0, 6] as const)("overlapping entries at level %i count in full", (level) => {
  const zip = overlapping(level);
  expect(() => unpack("week.zip", zip)).toThrow(/unpacks to more than the limit of 5 MB/);
  expect(readRoster(zip).problems[0]?.message).toMatch(/unpacks to more than .* 50 MB/);
});

test("what is zipped comes back, and a cut archive is refused", () => {
  const files = fc.dictionary(fc.stringMatching(/^[a-zé/ ]{1,9}\.md$/), fc.uint8Array());
  fc.assert(
    fc.property(files, fc.constantFrom(0, 6), fc.nat(), (given, level, cut) => {
      const zip = zipSync(given, { level });
      const found = [...unzip(zip, MB, all)].map(([name, bytes]) => [name, Uint8Array.from(bytes)]);
      expect(found).toEqual(Object.entries(given));
      expect(() => unzip(zip.subarray(0, cut % zip.length), MB, all)).toThrow();
    }),
    { seed: 14 },
  );
});

test("an archive with 64-bit sizes is read", () => {
  // From `zip -fz`, which some tools do for every file.
  const zip = Buffer.from(
    "UEsDBC0AAAAAAAw5l1166sda//////////8EABQAYS5tZAEAEAALAAAAAAAAAAsAAAAAAAAAc2l4dHktZm91cgpQSwECHgMtAAAAAAAMOZddeurHWgsAAAD/////BAAMAAAAAAABAAAApIEAAAAAYS5tZAEACAALAAAAAAAAAFBLBgYsAAAAAAAAAB4DLQAAAAAAAAAAAAEAAAAAAAAAAQAAAAAAAAA+AAAAAAAAAEEAAAAAAAAAUEsGBwAAAAB/AAAAAAAAAAEAAABQSwUGAAAAAAEAAQA+AAAA/////wAA",
    "base64",
  );
  expect(String(unzip(zip, MB, all).get("a.md"))).toBe("sixty-four\n");
});
