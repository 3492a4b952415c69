import { z } from "zod";
import { route } from "@/server/http/route";
import { pickAssignment } from "@/server/lti/courses/picking";
import { siteOf } from "@/server/lti/tool";

export const POST = route(
  { access: "teacher", body: z.object({ assignmentId: z.string("Choose an assignment.") }) },
  ({ viewer, param, body, request }) =>
    pickAssignment(
      viewer,
      param("launchId"),
      body.assignmentId,
      siteOf(request.headers),
      new Date(),
    ),
);
