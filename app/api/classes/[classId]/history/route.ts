import { z } from "zod";
import { classHistory } from "@/server/history/read";
import { route } from "@/server/http/route";

const query = z
  .object({ page: z.string(), q: z.string(), learner: z.string(), assignment: z.string() })
  .partial();

export const GET = route({ access: "teacher", query }, ({ viewer, query, param }) =>
  classHistory(viewer, param("classId"), query),
);
