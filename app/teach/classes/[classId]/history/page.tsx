import type { ReactNode } from "react";
import { ListControls } from "@/components/dashboard/list-controls";
import { Pager } from "@/components/progress/pager";
import { HistoryList } from "@/components/teaching/history-list";
import { EmptyState } from "@/components/ui/card";
import { Link } from "@/components/ui/link";
import { Section } from "@/components/ui/page";
import { classHistory } from "@/server/history/read";
import { forPage } from "@/server/http/page";
import { dashboardRequest } from "../dashboard-request";
import type { ClassPageProps } from "../taught-class";

export const metadata = { title: "History" };

export default async function HistoryPage(props: ClassPageProps): Promise<ReactNode> {
  const { viewer, classId, query } = await dashboardRequest(props);
  const history = await forPage(classHistory(viewer, classId, query));
  const filtered = Boolean(query.q || query.assignment || query.learner);
  return (
    <div id="history" className="scroll-mt-4">
      <Section
        title="History"
        lead="Who changed a grade, a deadline, a role or a place in this class."
        actions={
          filtered && <Link href={`/teach/classes/${classId}/history`}>Show everything</Link>
        }
      >
        <ListControls query={query} anchor="history" />
        {history.total > 0 ? (
          <HistoryList acts={history.rows} />
        ) : (
          <EmptyState title={filtered ? "No change matches" : "Nothing has changed yet"}>
            Extensions, overrides, regrades, settings and people’s comings and goings are listed
            here.
          </EmptyState>
        )}
        <Pager list={history} query={query} anchor="history" />
      </Section>
    </div>
  );
}
