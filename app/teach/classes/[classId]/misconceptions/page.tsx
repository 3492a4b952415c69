import type { ReactNode } from "react";
import { FirstSteps } from "@/components/dashboard/first-steps";
import { HeatMap } from "@/components/dashboard/heat-map";
import { ListControls, NobodyFound } from "@/components/dashboard/list-controls";
import { StandingKey } from "@/components/dashboard/series";
import { TrendGrid } from "@/components/dashboard/trend-grid";
import { Pager } from "@/components/progress/pager";
import { EmptyState } from "@/components/ui/card";
import { Section } from "@/components/ui/page";
import { misconceptionsDashboard } from "@/server/dashboards/misconceptions";
import { dashboardRequest } from "../dashboard-request";
import type { ClassPageProps } from "../taught-class";

export const metadata = { title: "Misconceptions in the class" };

const ORDERS = { "": "Most held", name: "Name" };

export default async function ClassMisconceptionsPage(props: ClassPageProps): Promise<ReactNode> {
  const { viewer, classId, query } = await dashboardRequest(props);
  const report = await misconceptionsDashboard(viewer, classId, query);
  if (!report.isTested) {
    return <FirstSteps classId={classId} title="No answer has tested a misconception yet" />;
  }
  if (report.shown.length === 0) {
    return (
      <EmptyState title="No answer has shown a misconception">
        When one does, you will see here who holds it, and how that changes over time.
      </EmptyState>
    );
  }
  return (
    <>
      <Section
        title="Over time"
        lead="How many learners have shown each belief. Those in the bottom band still hold it."
      >
        <TrendGrid classId={classId} report={report} />
      </Section>
      <div id="heat" className="scroll-mt-4">
        <Section title="Who holds what" lead="Choose a column to bring its holders to the top.">
          <ListControls query={query} anchor="heat" orders={ORDERS} />
          <StandingKey />
          {report.heat.total > 0 ? (
            <HeatMap classId={classId} report={report} query={query} />
          ) : (
            <NobodyFound query={query} anchor="heat" />
          )}
          <Pager list={report.heat} query={query} anchor="heat" />
        </Section>
      </div>
    </>
  );
}
