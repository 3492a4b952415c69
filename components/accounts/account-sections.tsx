import { Download } from "lucide-react";
import type { ReactNode } from "react";
import { ApiForm } from "@/components/ui/api-form";
import { buttonClass } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { Disclosure } from "@/components/ui/disclosure";
import { TextField, VERBATIM } from "@/components/ui/field";
import { Notice } from "@/components/ui/notice";
import { Section } from "@/components/ui/page";
import type { Profile } from "@/server/accounts/profile";
import { AuthButton } from "./auth-button";
import { NewPasswordField, PasswordField } from "./fields";

export function DetailsSection({ profile }: { profile: Profile }): ReactNode {
  return (
    <Section title="Details" lead="The teachers of your classes see these.">
      <Card>
        <ApiForm url="/api/account" method="PATCH" submit="Save details" tone="plain" done="Saved.">
          <TextField
            label="Name"
            name="name"
            autoComplete="name"
            required
            defaultValue={profile.name}
          />
          <div className="grid gap-4 sm:grid-cols-2">
            <TextField
              label="Email"
              name="email"
              inputMode="email"
              autoComplete="email"
              defaultValue={profile.email ?? ""}
              {...VERBATIM}
            />
            <TextField
              label="Username"
              name="username"
              autoComplete="username"
              defaultValue={profile.username ?? ""}
              {...VERBATIM}
            />
          </div>
        </ApiForm>
      </Card>
    </Section>
  );
}

export function SignInSection({
  profile,
  signOn,
}: {
  profile: Profile;
  signOn: string | null;
}): ReactNode {
  return (
    <Section title="Signing in" lead="A new password signs you out on every other device.">
      <Card className="space-y-5">
        <ApiForm
          url="/api/account/password"
          method="PUT"
          submit={profile.hasPassword ? "Change password" : "Set a password"}
          tone="plain"
          done="Your password is changed."
          reset
        >
          <div className="grid gap-4 sm:grid-cols-2">
            {profile.hasPassword && (
              <PasswordField label="Current password" name="currentPassword" />
            )}
            <NewPasswordField label="New password" />
          </div>
        </ApiForm>
        <div className="flex flex-wrap items-center gap-3 border-t pt-5">
          <ApiForm
            url="/api/account/sessions"
            method="DELETE"
            submit="Sign out everywhere"
            next="/sign-in"
          />
          {signOn && profile.hasSignOn && (
            <p className="text-sm text-muted">Connected to {signOn}.</p>
          )}
          {signOn && !profile.hasSignOn && (
            <AuthButton action="signin/oidc" next="/account">
              Connect to {signOn}
            </AuthButton>
          )}
        </div>
      </Card>
    </Section>
  );
}

interface DataSectionProps {
  profile: Profile;
  /** The names of the classes that hold work of theirs. */
  keptBy?: string[];
}

export function DataSection({ profile, keptBy = [] }: DataSectionProps): ReactNode {
  const what = profile.role === "GUEST" ? "my answers" : "my account";
  const teaches = profile.role === "TEACHER" || profile.role === "ADMIN";
  return (
    <Section
      title="Your data"
      lead="Everything that this server holds about you, in one JSON file."
    >
      <Card className="space-y-3">
        <a href="/api/account/data" download className={buttonClass()}>
          <Download aria-hidden />
          Download my data
        </a>
        <Disclosure summary={`Delete ${what}`}>
          <ApiForm
            url="/api/account"
            method="DELETE"
            submit={`Delete ${what} for good`}
            tone="danger"
            confirm={`Delete ${keptBy.length > 0 ? "it? Your work for classes stays with them." : "it all?"} This cannot be undone.`}
            next={keptBy.length > 0 ? "/sign-in?deleted=kept" : "/sign-in?deleted"}
          >
            <p className="text-sm">
              Your practice, progress and shared programs are deleted at once, and cannot be brought
              back.
              {teaches &&
                " So are your problem sets, and those of your exercises and classes that nobody has used. A class that holds learners' work is archived, unless it has another teacher. Its history keeps your name beside the changes that you made."}
            </p>
            {keptBy.length > 0 && (
              <Notice tone="caution">
                Your answers to assignments and your grades stay with the teachers of{" "}
                {keptBy.join(", ")}, beside your name, your login and what their roster says of you.
                Only this server’s administrator can erase them.
              </Notice>
            )}
            {profile.hasPassword && <PasswordField label="Your password" name="currentPassword" />}
          </ApiForm>
        </Disclosure>
      </Card>
    </Section>
  );
}
