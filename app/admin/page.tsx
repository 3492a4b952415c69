import type { Metadata } from "next";
import type { ReactNode } from "react";
import { AccessForm } from "@/components/admin/access-form";
import { AccountList } from "@/components/admin/account-list";
import { CourseReports } from "@/components/admin/course-reports";
import { LinkMaker } from "@/components/admin/link-maker";
import { ApiForm } from "@/components/ui/api-form";
import { ButtonLink } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { Page, PageHeader, Section } from "@/components/ui/page";
import { accountSearch, searchAccounts } from "@/server/accounts/directory";
import { countOpenLinks } from "@/server/accounts/links";
import { readSettings } from "@/server/accounts/settings";
import { signOnName } from "@/server/accounts/sign-on-provider";
import { requireAdmin } from "@/server/accounts/viewer";
import { openCourseReports } from "@/server/problem-reports/course";

export const metadata: Metadata = { title: "Administration" };

export default async function AdminPage({
  searchParams,
}: {
  searchParams: Promise<Record<string, unknown>>;
}): Promise<ReactNode> {
  await requireAdmin();
  const search = accountSearch.parse(await searchParams);
  const [found, settings, unused, reports] = await Promise.all([
    searchAccounts(search),
    readSettings(),
    countOpenLinks("INVITE_TEACHER"),
    openCourseReports(),
  ]);
  return (
    <Page>
      <PageHeader title="Administration" />
      <Section title="Teachers" lead="Make a link for each teacher, and send it to them yourself.">
        <Card>
          <LinkMaker url="/api/admin/invitations" label="Invitation link" tone="primary">
            Invite a teacher
          </LinkMaker>
          {unused > 0 && (
            <div className="mt-4 flex flex-wrap items-center justify-between gap-2 border-t pt-4 text-sm text-muted">
              {unused === 1 ? "1 invitation is" : `${unused} invitations are`} not yet used.
              <ApiForm
                url="/api/admin/invitations"
                method="DELETE"
                submit="Withdraw"
                confirm="Withdraw every unused invitation?"
                tone="quiet"
                small
              />
            </div>
          )}
        </Card>
      </Section>
      <Section title="Who may come in">
        <Card>
          <AccessForm settings={settings} signOn={signOnName()} />
        </Card>
      </Section>
      <Section
        title="Learning systems"
        lead="Let courses in Moodle, Canvas, Blackboard or Brightspace open assignments and receive grades."
      >
        <ButtonLink href="/admin/platforms">Manage learning systems</ButtonLink>
      </Section>
      {reports.length > 0 && (
        <Section
          title="Reports on the course"
          lead="What learners without a class found wrong or unclear."
        >
          <CourseReports reports={reports} />
        </Section>
      )}
      <Section
        title="Accounts"
        lead={`${found.total.toLocaleString("en")} ${search.text || search.role ? "found" : "in all"}`}
      >
        <AccountList found={found} search={search} />
      </Section>
    </Page>
  );
}
