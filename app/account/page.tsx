import type { Metadata } from "next";
import type { ReactNode } from "react";
import { DataSection, DetailsSection, SignInSection } from "@/components/accounts/account-sections";
import { AuthButton } from "@/components/accounts/auth-button";
import { ROLE_NAMES } from "@/components/accounts/role-names";
import { SignOnError } from "@/components/accounts/sign-on";
import { TokensSection } from "@/components/accounts/tokens";
import { ButtonLink } from "@/components/ui/button";
import { Page, PageHeader } from "@/components/ui/page";
import { classesKeepingWork } from "@/server/accounts/deletion";
import { GUEST_DAYS } from "@/server/accounts/guests";
import { readProfile } from "@/server/accounts/profile";
import { signOnName } from "@/server/accounts/sign-on-provider";
import { listTokens } from "@/server/accounts/tokens";
import { findViewer, requireAccount } from "@/server/accounts/viewer";
import { canTeach } from "@/server/classes/access";
import { isAssistant } from "@/server/classes/assistants";

export const metadata: Metadata = { title: "Your account" };

export default async function AccountPage({
  searchParams,
}: {
  searchParams: Promise<Record<string, unknown>>;
}): Promise<ReactNode> {
  const profile = await readProfile(((await findViewer()) ?? (await requireAccount())).id);
  if (profile.role === "GUEST") {
    return (
      <Page>
        <PageHeader
          title="You are a guest"
          lead={`Your progress is tied to this browser, and is deleted after ${GUEST_DAYS} days away.`}
          actions={
            <ButtonLink href="/sign-up" tone="primary">
              Keep it in an account
            </ButtonLink>
          }
        />
        <DataSection profile={profile} />
      </Page>
    );
  }
  const tokens = await listTokens(profile);
  const readsClasses = canTeach(profile) || (await isAssistant(profile.id));
  return (
    <Page>
      <PageHeader
        title="Your account"
        lead={ROLE_NAMES[profile.role]}
        actions={
          <AuthButton action="signout" next="/sign-in" tone="primary">
            Sign out
          </AuthButton>
        }
      />
      <SignOnError code={(await searchParams).error} />
      <DetailsSection profile={profile} />
      <SignInSection profile={profile} signOn={signOnName()} />
      {(readsClasses || tokens.length > 0) && <TokensSection tokens={tokens} />}
      <DataSection profile={profile} keptBy={await classesKeepingWork(profile.id)} />
    </Page>
  );
}
