import { headers } from "next/headers";
import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { JoinForm } from "@/components/teaching/classes/join-form";
import { WhatTeachersSee } from "@/components/teaching/classes/what-teachers-see";
import { ApiForm } from "@/components/ui/api-form";
import { ButtonLink } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { Notice } from "@/components/ui/notice";
import { Page, PageHeader } from "@/components/ui/page";
import { clientAddress } from "@/server/accounts/client-address";
import { signInPath } from "@/server/accounts/return-path";
import { readSettings } from "@/server/accounts/settings";
import { findViewer } from "@/server/accounts/viewer";
import { normaliseJoinCode } from "@/server/classes/join-code";
import { canOpenAssignment, requireJoinOffer } from "@/server/classes/joining";
import { isHttpError } from "@/server/http/errors";

export const metadata = { title: "Join a class" };

interface Props {
  params: Promise<{ code: string }>;
  searchParams: Promise<{ assignment?: string | string[] }>;
}

export default async function JoinOfferPage({ params, searchParams }: Props): Promise<ReactNode> {
  const code = normaliseJoinCode((await params).code.replaceAll("%20", ""));
  const assignmentId = /^[\w-]+/.exec(String((await searchParams).assignment ?? ""))?.[0];
  const next = assignmentId ? `/assignments/${assignmentId}` : "/classes";
  const viewer = await findViewer();
  if (viewer && assignmentId && (await canOpenAssignment(viewer, assignmentId))) redirect(next);

  const address = clientAddress({ headers: await headers() });
  const offer = await requireJoinOffer({ viewer, address }, code).catch((error: unknown) => {
    if (isHttpError(error)) return error;
    throw error;
  });
  const signedIn = viewer !== null && viewer.role !== "GUEST";
  const here = `/join/${code}${assignmentId ? `?assignment=${assignmentId}` : ""}`;
  if (isHttpError(offer)) {
    return (
      <Page width="narrow">
        <PageHeader title="Join a class" />
        <Notice tone="wrong">{offer.message}</Notice>
        <JoinForm code={code} />
        {!signedIn && (
          <ButtonLink href={signInPath(here)}>Already in the class? Sign in</ButtonLink>
        )}
      </Page>
    );
  }
  if (offer.standing === "teaching") redirect(`/teach/classes/${offer.classId}`);
  if (offer.standing === "enrolled") redirect("/classes");

  const { signUpOpen } = await readSettings();
  return (
    <Page width="narrow">
      <PageHeader
        title={<span className="wrap-anywhere">Join {offer.name}</span>}
        lead={
          offer.teachers.length > 0 &&
          `Taught by ${new Intl.ListFormat("en").format(offer.teachers)}`
        }
      />
      <Card>
        <WhatTeachersSee />
      </Card>
      {signedIn ? (
        <ApiForm
          url="/api/join"
          values={{ code }}
          tone="primary"
          submit="Join the class"
          next={next}
        />
      ) : (
        <div className="space-y-3">
          <p>
            You need an account, so that your teacher knows whose answers these are. You will come
            back here.
          </p>
          <div className="flex flex-wrap gap-2">
            {signUpOpen && (
              <ButtonLink tone="primary" href={signInPath(here, "/sign-up")}>
                Create an account
              </ButtonLink>
            )}
            <ButtonLink href={signInPath(here)}>I have an account</ButtonLink>
          </div>
          <p className="text-sm text-muted">
            If your teacher gave you a sign-in link of your own, open that first: your account is
            waiting there.
          </p>
        </div>
      )}
    </Page>
  );
}
