import { randomUUID } from "node:crypto";
import { db } from "../database/client";

export function insertOneRow(): Promise<{ key: string }> {
  return db().prepared.create({ data: { key: randomUUID(), data: "null" }, select: { key: true } });
}
