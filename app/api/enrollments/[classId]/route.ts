import { acceptInvitation, leaveClass } from "@/server/classes/memberships";
import { route } from "@/server/http/route";

export const PUT = route({ access: "account" }, ({ viewer, param }) =>
  acceptInvitation(viewer, param("classId")),
);

export const DELETE = route({ access: "account" }, ({ viewer, param }) =>
  leaveClass(viewer, param("classId")),
);
