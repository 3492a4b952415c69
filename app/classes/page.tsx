import { Fragment, type ReactNode } from "react";
import { AssistedClasses } from "@/components/teaching/classes/assisted-classes";
import { HomeworkList } from "@/components/teaching/classes/homework-list";
import { JoinForm } from "@/components/teaching/classes/join-form";
import { WhatTeachersSee } from "@/components/teaching/classes/what-teachers-see";
import { ApiForm } from "@/components/ui/api-form";
import { Card } from "@/components/ui/card";
import { Link } from "@/components/ui/link";
import { Page, PageHeader, Section } from "@/components/ui/page";
import { signInPath } from "@/server/accounts/return-path";
import { findViewer } from "@/server/accounts/viewer";
import { listHomework } from "@/server/assignments/homework";
import { listAssistedClasses } from "@/server/classes/classes";
import { listMemberships } from "@/server/classes/memberships";

export const metadata = { title: "Your classes" };

export default async function LearnerClassesPage(): Promise<ReactNode> {
  const viewer = await findViewer();
  const signedIn = viewer !== null && viewer.role !== "GUEST";
  const [memberships, homework] = signedIn
    ? await Promise.all([listMemberships(viewer), listHomework(viewer)])
    : [[], []];
  const signIn = (
    <>
      {" "}
      Already in one? <Link href={signInPath("/classes")}>Sign in</Link>.
    </>
  );
  return (
    <Page>
      <PageHeader
        title="Your classes"
        lead={
          memberships.length === 0 && (
            <>Join a class to see its assignments here.{!signedIn && signIn}</>
          )
        }
      />
      {signedIn && <AssistedClasses classes={await listAssistedClasses(viewer)} />}
      {memberships.map(({ classId, name, teachers, invited, archived }) => {
        const url = `/api/enrollments/${classId}`;
        const title = <span className="wrap-anywhere">{name}</span>;
        const lead = `${archived ? "Ended. " : ""}Taught by ${new Intl.ListFormat("en").format(teachers) || "nobody now"}`;
        const which = <span className="sr-only"> {name}</span>;
        return (
          <Fragment key={classId}>
            {invited ? (
              <Section title={<>You are invited to {title}</>} lead={lead}>
                <Card className="space-y-4 border-accent">
                  <WhatTeachersSee />
                  <div className="flex flex-wrap gap-2">
                    <ApiForm method="PUT" url={url} tone="primary" submit={<>Accept{which}</>} />
                    <ApiForm method="DELETE" url={url} submit={<>Decline{which}</>} />
                  </div>
                </Card>
              </Section>
            ) : (
              <Section
                title={title}
                lead={lead}
                actions={
                  <ApiForm
                    small
                    tone="quiet"
                    method="DELETE"
                    url={url}
                    submit={<>Leave{which}</>}
                    confirm={`Leave ${name}? Your answers are kept, but you will no longer see its assignments.`}
                  />
                }
              >
                <HomeworkList homework={homework.filter((one) => one.classId === classId)} />
              </Section>
            )}
          </Fragment>
        );
      })}
      <Section title={memberships.length > 0 ? "Join another class" : "Join a class"}>
        <JoinForm />
      </Section>
      <Section title="What teachers can see">
        <WhatTeachersSee />
      </Section>
    </Page>
  );
}
