import type { ReactNode } from "react";
import { ApiForm } from "@/components/ui/api-form";
import { Card } from "@/components/ui/card";
import { Notice } from "@/components/ui/notice";
import { PageHeader } from "@/components/ui/page";
import type { Viewer } from "@/server/accounts/viewer";
import { LoginField, NewAccountFields, NewPasswordField } from "./fields";

interface LinkFormProps {
  url: string;
  /** The account that this browser is signed in to. */
  current: Viewer | null;
}

const INVITATIONS = {
  FIRST_ADMIN: {
    title: "Create the administrator",
    lead: "The administrator invites teachers, manages accounts, and can teach too.",
    promote: "Make my account an administrator",
    next: "/admin",
    has: ["ADMIN"],
  },
  INVITE_TEACHER: {
    title: "You are invited to teach",
    lead: "A teacher runs classes, assigns exercises and sees what learners believe.",
    promote: "Teach with my account",
    next: "/teach",
    has: ["TEACHER", "ADMIN"],
  },
};

function Switching({ current }: { current: Viewer }): ReactNode {
  return (
    <Notice tone="caution">
      You are signed in as {current.name}. Using this link spends it, and signs you out of that
      account.
    </Notice>
  );
}

export function InvitationForm({
  url,
  current,
  purpose,
}: LinkFormProps & { purpose: keyof typeof INVITATIONS }): ReactNode {
  const { title, lead, promote, next, has } = INVITATIONS[purpose];
  return (
    <>
      <PageHeader title={title} lead={lead} />
      {current && has.includes(current.role) && <Switching current={current} />}
      {current && !has.includes(current.role) && (
        <Card>
          <ApiForm url={url} values={{ useMyAccount: true }} submit={promote} next={next}>
            <p>You are signed in as {current.name}. Keep that account, or create another below.</p>
          </ApiForm>
        </Card>
      )}
      <Card>
        <ApiForm url={url} submit="Create account" next={next} className="grid gap-4">
          <NewAccountFields />
        </ApiForm>
      </Card>
    </>
  );
}

const HOME = { GUEST: "/", LEARNER: "/", TEACHER: "/teach", ADMIN: "/admin" };

export function SignInLinkForm({
  url,
  current,
  person,
}: LinkFormProps & { person: Viewer & { login: string | null; simulated: boolean } }): ReactNode {
  const { name, role, login, simulated } = person;
  return (
    <>
      <PageHeader
        title={`Welcome, ${name}`}
        lead={
          simulated
            ? "This is a simulated person in the demonstration."
            : "Choose a password. You will sign in with it from now on."
        }
      />
      {current && current.id !== person.id && <Switching current={current} />}
      {simulated ? (
        <ApiForm
          url={url}
          submit="Continue"
          tone="primary"
          next={HOME[role]}
          className="grid gap-4"
        />
      ) : (
        <Card>
          <ApiForm
            url={url}
            submit="Set password and sign in"
            next={HOME[role]}
            className="grid gap-4"
          >
            <LoginField fixed={login ?? undefined} />
            <NewPasswordField />
          </ApiForm>
        </Card>
      )}
    </>
  );
}
