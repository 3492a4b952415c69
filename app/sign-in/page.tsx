import type { Metadata } from "next";
import { headers } from "next/headers";
import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { SignInForm } from "@/components/accounts/sign-in-form";
import { SignOnChoice, SignOnError } from "@/components/accounts/sign-on";
import { Card } from "@/components/ui/card";
import { Link } from "@/components/ui/link";
import { Notice } from "@/components/ui/notice";
import { Page, PageHeader } from "@/components/ui/page";
import { returnPath, signInPath } from "@/server/accounts/return-path";
import { readSettings } from "@/server/accounts/settings";
import { signOnName } from "@/server/accounts/sign-on-provider";
import { findViewer } from "@/server/accounts/viewer";

export const metadata: Metadata = { title: "Sign in" };

export default async function SignInPage({
  searchParams,
}: {
  searchParams: Promise<Record<string, unknown>>;
}): Promise<ReactNode> {
  // No site may frame this page, and a learning system signs its people in itself.
  if ((await headers()).get("sec-fetch-dest") === "iframe") redirect("/lti/refused?why=signed-out");
  const query = await searchParams;
  const next = returnPath(query.next);
  const viewer = await findViewer();
  if (viewer && viewer.role !== "GUEST") redirect(query.error ? "/account?error=SignOn" : next);
  const { signUpOpen } = await readSettings();
  return (
    <Page width="narrow">
      <PageHeader
        title="Sign in"
        lead={
          viewer && (
            <>
              What you answered <Link href="/account">as a guest</Link> moves into your account.
            </>
          )
        }
      />
      {"deleted" in query && (
        <Notice tone="good">
          {query.deleted === "kept"
            ? "Your account is deleted. Your classes keep the work that you did for them."
            : "Your data is deleted."}
        </Notice>
      )}
      <SignOnError code={query.error} />
      <Card className="space-y-4">
        <SignOnChoice name={signOnName()} next={next} />
        <SignInForm next={next} />
      </Card>
      <div className="space-y-2 text-sm text-muted">
        {signUpOpen && (
          <p>
            New here? <Link href={signInPath(next, "/sign-up")}>Create an account</Link>
          </p>
        )}
        <p>Forgot your password? Your teacher or the administrator can give you a sign-in link.</p>
      </div>
    </Page>
  );
}
