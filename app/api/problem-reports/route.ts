import { reportSchema } from "@/server/attempts/inputs";
import { reportProblem } from "@/server/problem-reports/send";
import { route } from "@/server/http/route";

export const POST = route({ access: "anyone", body: reportSchema }, ({ viewer, body }) =>
  reportProblem(viewer, body.target, body.message, new Date()),
);
