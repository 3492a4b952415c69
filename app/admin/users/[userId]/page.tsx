import type { Metadata } from "next";
import type { ReactNode } from "react";
import { RoleOptions } from "@/components/admin/account-list";
import { LinkMaker } from "@/components/admin/link-maker";
import { HistoryList } from "@/components/teaching/history-list";
import { ApiForm } from "@/components/ui/api-form";
import { Card } from "@/components/ui/card";
import { Check, Select } from "@/components/ui/field";
import { LocalTime } from "@/components/ui/local-time";
import { Page, PageHeader, Section } from "@/components/ui/page";
import { requireProfile } from "@/server/accounts/directory";
import { requireAdmin } from "@/server/accounts/viewer";
import { accountHistory } from "@/server/history/read";
import { forPage } from "@/server/http/page";

export const metadata: Metadata = { title: "Manage an account" };

export default async function ManageAccountPage({
  params,
}: {
  params: Promise<{ userId: string }>;
}): Promise<ReactNode> {
  await requireAdmin();
  const account = await forPage(requireProfile((await params).userId));
  const history = await accountHistory(account.id);
  const url = `/api/admin/users/${account.id}`;
  const seen = account.hasPassword || account.hasSignOn || account.hasPlatform;
  return (
    <Page>
      <PageHeader
        back={{ href: "/admin", label: "Administration" }}
        title={account.name}
        lead={
          <>
            <p>{[account.email, account.username].filter(Boolean).join(" · ")}</p>
            {account.deletedAt ? (
              <p>
                Deleted by its owner on <LocalTime at={account.deletedAt} dateOnly />. Only their
                classes’ records are left.
              </p>
            ) : (
              <p>
                {seen ? "Last here " : "Has not set a password yet."}
                {seen && <LocalTime at={account.lastSeenAt} dateOnly />}
              </p>
            )}
          </>
        }
      />
      {!account.deletedAt && (
        <>
          <Section title="Access" lead="A change signs them out everywhere.">
            <Card>
              <ApiForm url={url} method="PATCH" submit="Save" done="Saved.">
                <Select
                  label="Role"
                  name="role"
                  defaultValue={account.role}
                  className="sm:max-w-xs"
                >
                  <RoleOptions />
                </Select>
                <Check
                  name="disabled"
                  defaultChecked={account.disabled}
                  label="Disabled"
                  hint="They cannot sign in. Their work is kept."
                />
              </ApiForm>
            </Card>
          </Section>
          <Section
            title="Forgotten password"
            lead="Whoever holds the link can set a new password for this account."
          >
            <Card>
              <LinkMaker url={`${url}/link`} label="Sign-in link">
                Make a sign-in link
              </LinkMaker>
            </Card>
          </Section>
        </>
      )}
      {history.total > 0 && (
        <Section title="Latest changes">
          <HistoryList acts={history.rows} />
        </Section>
      )}
      <Section
        title="Erase"
        lead="Everything goes: their answers, their grades in every class, and their name in its history. A class of theirs that holds learners' work is archived."
      >
        <ApiForm
          url={url}
          method="DELETE"
          submit="Erase this account"
          tone="danger"
          confirm={`Erase ${account.name} and all their work? This cannot be undone.`}
          next="/admin"
        />
      </Section>
    </Page>
  );
}
