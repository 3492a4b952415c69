import { cookies } from "next/headers";
import { notFound } from "next/navigation";
import { SECTION_COOKIE } from "@/components/dashboard/paths";
import type { Viewer } from "@/server/accounts/viewer";
import { findSectionView, isDivided, type ClassView } from "@/server/classes/view";
import { singleValues } from "@/server/dashboards/paging";
import { storable } from "@/server/http/body";
import { viewedClass, type ClassPageProps } from "./taught-class";

interface DashboardRequest {
  viewer: Viewer;
  classId: string;
  joinCode: string;
  /** The one that the address names, or else the one last chosen. `query.section` is its id. */
  section: ClassView["section"];
  query: Record<string, string | undefined>;
  /** A segment of the address, as text that a query can take. */
  param: (name: string) => string;
}

/** Empty if it is gone, or if the filter that would undo the choice is no longer shown. */
export async function rememberedSection(view: ClassView): Promise<string> {
  const id = (await cookies()).get(SECTION_COOKIE)?.value;
  return id && findSectionView(view, id) && (await isDivided(view)) ? id : "";
}

export async function dashboardRequest(props: ClassPageProps): Promise<DashboardRequest> {
  const params: Record<string, string> & { classId: string } = await props.params;
  const { viewer, view } = await viewedClass(params.classId);
  const query = singleValues(await props.searchParams);
  const asked = query.section ?? (await rememberedSection(view));
  const { section } = (asked ? findSectionView(view, asked) : view) ?? notFound();
  return {
    viewer,
    classId: view.course.id,
    joinCode: view.course.joinCode,
    section,
    query: { ...query, section: section?.id },
    param: (name) => storable(params[name] ?? ""),
  };
}
