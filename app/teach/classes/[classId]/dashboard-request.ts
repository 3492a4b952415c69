import type { Viewer } from "@/server/accounts/viewer";
import { storable } from "@/server/http/body";
import { singleValues } from "@/server/dashboards/paging";
import { taughtClass, type ClassPageProps } from "./taught-class";

interface DashboardRequest {
  viewer: Viewer;
  classId: string;
  joinCode: string;
  query: Record<string, string | undefined>;
  /** A segment of the address, as text that a query can take. */
  param: (name: string) => string;
}

export async function dashboardRequest(props: ClassPageProps): Promise<DashboardRequest> {
  const params: Record<string, string> & { classId: string } = await props.params;
  const { viewer, course } = await taughtClass(params.classId);
  return {
    viewer,
    classId: course.id,
    joinCode: course.joinCode,
    query: singleValues(await props.searchParams),
    param: (name) => storable(params[name] ?? ""),
  };
}
