import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { PastAttempt } from "@/components/exercise/past-attempt";
import { ButtonLink } from "@/components/ui/button";
import { BackLink, Page } from "@/components/ui/page";
import { signInPath } from "@/server/accounts/return-path";
import { findViewer } from "@/server/accounts/viewer";
import { reviewAttempt } from "@/server/attempts/review";
import { forPage } from "@/server/http/page";

export const metadata = { title: "A past attempt" };

export default async function AttemptPage({
  params,
}: {
  params: Promise<{ attemptId: string }>;
}): Promise<ReactNode> {
  const [{ attemptId }, viewer] = [await params, await findViewer()];
  if (!viewer) redirect(signInPath(`/attempts/${attemptId}`));
  const review = await forPage(reviewAttempt(viewer, attemptId, new Date()));
  const { learnerName, assignmentId, exerciseId, builtIn } = review;
  const back = assignmentId
    ? { href: `/assignments/${assignmentId}`, label: "The assignment" }
    : { href: "/progress", label: "Your progress" };
  return (
    <Page>
      <PastAttempt
        review={review}
        context={learnerName ? "As the learner saw it" : <BackLink {...back} />}
      >
        {!learnerName && !assignmentId && builtIn && (
          <ButtonLink href={`/practice/${exerciseId}`}>Try this exercise again</ButtonLink>
        )}
      </PastAttempt>
    </Page>
  );
}
