import type { ReactNode } from "react";
import { AuthButton } from "@/components/accounts/auth-button";
import { OfferAccount } from "@/components/lti/own-account";
import { Notice } from "@/components/ui/notice";
import { Page, PageHeader } from "@/components/ui/page";
import { signInPath } from "@/server/accounts/return-path";
import { requireAccount } from "@/server/accounts/viewer";
import { canTeach } from "@/server/classes/access";
import { isReplaceable } from "@/server/lti/launch/connect-account";

export const metadata = { title: "Use your own account" };

export default async function OwnAccountPage(): Promise<ReactNode> {
  const viewer = await requireAccount();
  const canOffer = canTeach(viewer) && !(await isReplaceable(viewer.id));
  return (
    <Page width="narrow">
      <PageHeader
        title="Use your own account"
        lead={
          canOffer
            ? `Your learning system will open the account of ${viewer.name} from now on, without a password. What you have made from there moves into it.`
            : "Sign in to the teacher’s account that has your classes and sets."
        }
      />
      <div className="space-y-3">
        {viewer.role === "ADMIN" && (
          <Notice tone="caution">
            This is an administrator’s account. Whoever can act as you in the learning system can
            then administer Namesake.
          </Notice>
        )}
        {canOffer && <OfferAccount />}
        <AuthButton
          action="signout"
          next={signInPath("/lti/account")}
          tone={canOffer ? "plain" : "primary"}
        >
          Sign in to another account
        </AuthButton>
      </div>
    </Page>
  );
}
