/** A filter on text that holds `part`, in any letter case. Prisma passes `%` and `_` on as wildcards. */
export function containing(part: string): { contains: string; mode: "insensitive" } {
  return { contains: part.replace(/[\\%_]/g, "\\$&"), mode: "insensitive" };
}
