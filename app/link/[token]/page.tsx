import type { Metadata } from "next";
import type { ReactNode } from "react";
import { InvitationForm, SignInLinkForm } from "@/components/accounts/link-forms";
import { ButtonLink } from "@/components/ui/button";
import { Page, PageHeader } from "@/components/ui/page";
import { findLink } from "@/server/accounts/links";
import { personOf } from "@/server/accounts/redeem";
import { findViewer } from "@/server/accounts/viewer";

export const metadata: Metadata = { title: "Set up your account", robots: { index: false } };

export default async function LinkPage({
  params,
}: {
  params: Promise<{ token: string }>;
}): Promise<ReactNode> {
  const { token } = await params;
  const [link, viewer] = await Promise.all([findLink(token), findViewer()]);
  const form = { url: `/api/links/${token}`, current: viewer?.role === "GUEST" ? null : viewer };
  return (
    <Page width="narrow">
      {link === null && (
        <>
          <PageHeader
            title="This link no longer works"
            lead="A link works once, and not for ever. If you have used it, sign in. Otherwise ask whoever gave it to you for a new one."
          />
          <ButtonLink href="/sign-in" tone="primary">
            Go to sign-in
          </ButtonLink>
        </>
      )}
      {link && link.purpose !== "SIGN_IN" && <InvitationForm {...form} purpose={link.purpose} />}
      {link?.user && <SignInLinkForm {...form} person={personOf(link.user)} />}
    </Page>
  );
}
