import { z } from "zod";
import { searchBank } from "@/server/bank/search";
import { route } from "@/server/http/route";

const text = z.string().optional();
const query = z.object({ topic: text, kind: text, misconception: text, text });

export const GET = route({ access: "teacher", query }, async ({ viewer, query }) => ({
  exercises: await searchBank(viewer, query),
}));
