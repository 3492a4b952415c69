import { cache } from "react";
import { requireAccount, requireTeacher } from "@/server/accounts/viewer";
import { requireTaughtClass } from "@/server/classes/access";
import { requireClassView } from "@/server/classes/view";
import { forPage } from "@/server/http/page";

export interface ClassPageProps<Params = unknown> {
  params: Promise<{ classId: string } & Params>;
  searchParams: Promise<Record<string, string | undefined>>;
}

/** A layout does not guard the pages beneath it, so each asks, and a request looks only once. */
export const taughtClass = cache(async (classId: string) => {
  const viewer = await requireTeacher();
  return { viewer, course: await forPage(requireTaughtClass(viewer, classId)) };
});

/** As `taughtClass`, for the pages that an assistant reads too. */
export const viewedClass = cache(async (classId: string) => {
  const viewer = await requireAccount();
  return { viewer, view: await forPage(requireClassView(viewer, classId)) };
});
