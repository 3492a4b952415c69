import type { ReactNode } from "react";
import type { ListedPlatform } from "@/server/lti/platforms/platforms";
import { Check, TextArea, TextField, VERBATIM } from "../ui/field";

/** For a new platform, or for the settings of one that is connected. */
export function PlatformFields({ platform }: { platform?: ListedPlatform }): ReactNode {
  const text = (
    name: "issuer" | "clientId" | "authorizationUrl" | "tokenUrl" | "keysUrl" | "audience",
    label: string,
    hint?: string,
  ) => (
    <TextField
      name={name}
      label={label}
      hint={hint}
      {...VERBATIM}
      defaultValue={platform?.[name] ?? ""}
      required={name !== "audience"}
      disabled={platform && (name === "issuer" || name === "clientId")}
    />
  );
  return (
    <>
      <div className="grid gap-4 sm:grid-cols-2">
        <TextField
          label="Name"
          name="name"
          defaultValue={platform?.name}
          maxLength={120}
          required
        />
        {text("issuer", "Issuer", "Also called platform ID")}
        {text("clientId", "Client ID")}
        {text(
          "authorizationUrl",
          "Authorization address",
          "Also called authentication request URL",
        )}
        {text("tokenUrl", "Access token address")}
        {text("keysUrl", "Public keys address", "Also called keyset or JWKS URL")}
      </div>
      {text("audience", "Token audience", "Brightspace needs one. Leave it empty for the others.")}
      <div className="grid gap-4 sm:grid-cols-2">
        <TextArea
          label="Other sites"
          name="sites"
          rows={2}
          {...VERBATIM}
          defaultValue={platform?.sites.join("\n")}
          hint="Where your courses are, if not at an address above. One on each line. They may frame Namesake, and it may call them."
        />
        <TextArea
          label="Deployment IDs"
          name="deploymentIds"
          rows={2}
          {...VERBATIM}
          defaultValue={platform?.deploymentIds.join("\n")}
          hint="One on each line. If you leave it empty, the first launch fills it."
        />
      </div>
      <Check
        name="anyDeployment"
        defaultChecked={platform?.anyDeployment}
        label="Accept every deployment"
        hint="For a tool that is installed in each course. Only if no other school can use this client ID."
      />
    </>
  );
}
