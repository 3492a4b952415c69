import type { ReactNode } from "react";
import { ApiForm } from "@/components/ui/api-form";
import { Check } from "@/components/ui/field";
import type { Settings } from "@/server/accounts/settings";

export function AccessForm({
  settings,
  signOn,
}: {
  settings: Settings;
  signOn: string | null;
}): ReactNode {
  return (
    <ApiForm url="/api/admin/settings" method="PATCH" submit="Save" tone="plain" done="Saved.">
      <Check
        name="signUpOpen"
        defaultChecked={settings.signUpOpen}
        label="Anyone may sign up as a learner"
        hint="Otherwise accounts come from rosters and invitations."
      />
      {signOn && (
        <Check
          name="signOnAlwaysOpen"
          defaultChecked={settings.signOnAlwaysOpen}
          label={`Anyone from ${signOn} may sign up`}
          hint="By single sign-on, even while sign-up is closed."
        />
      )}
      <Check
        name="guestsOpen"
        defaultChecked={settings.guestsOpen}
        label="Guests may practise"
        hint="Otherwise answering needs an account."
      />
    </ApiForm>
  );
}
