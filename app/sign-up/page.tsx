import type { Metadata } from "next";
import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { NewAccountFields } from "@/components/accounts/fields";
import { SignOnChoice } from "@/components/accounts/sign-on";
import { ApiForm } from "@/components/ui/api-form";
import { Card } from "@/components/ui/card";
import { Link } from "@/components/ui/link";
import { Notice } from "@/components/ui/notice";
import { Page, PageHeader } from "@/components/ui/page";
import { returnPath, signInPath } from "@/server/accounts/return-path";
import { readSettings } from "@/server/accounts/settings";
import { signOnName } from "@/server/accounts/sign-on-provider";
import { findViewer } from "@/server/accounts/viewer";

export const metadata: Metadata = { title: "Create an account" };

export default async function SignUpPage({
  searchParams,
}: {
  searchParams: Promise<Record<string, unknown>>;
}): Promise<ReactNode> {
  const next = returnPath((await searchParams).next);
  const viewer = await findViewer();
  if (viewer && viewer.role !== "GUEST") redirect(next);
  const { signUpOpen } = await readSettings();
  const lead = viewer
    ? "What you answered as a guest moves into it."
    : "Keep your progress on any device, and join a class.";
  return (
    <Page width="narrow">
      <PageHeader title="Create an account" lead={signUpOpen && lead} />
      {signUpOpen ? (
        <Card className="space-y-4">
          <SignOnChoice name={signOnName()} next={next} />
          <ApiForm url="/api/account" submit="Create account" next={next} className="grid gap-4">
            <NewAccountFields />
          </ApiForm>
        </Card>
      ) : (
        <Notice>Sign-up is closed on this server. Ask your teacher for a sign-in link.</Notice>
      )}
      <div className="space-y-2 text-sm text-muted">
        <p>
          Have an account? <Link href={signInPath(next)}>Sign in</Link>
        </p>
        <p>Here to teach? Ask the administrator for an invitation.</p>
      </div>
    </Page>
  );
}
