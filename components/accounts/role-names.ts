import type { Viewer } from "@/server/accounts/viewer";

export const ROLE_NAMES: Record<Viewer["role"], string> = {
  GUEST: "Guest",
  LEARNER: "Learner",
  TEACHER: "Teacher",
  ADMIN: "Administrator",
};
