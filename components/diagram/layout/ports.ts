import type { NameRef, ObjectId } from "@/engine/trace/types";

/** A port names one cell of the diagram, the same in every step. */
export function namePort({ frame, name }: NameRef): string {
  return `name ${frame} ${name}`;
}

export function slotPort(holder: ObjectId, key: string | number): string {
  return `slot ${holder} ${key}`;
}
