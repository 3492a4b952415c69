import { headers } from "next/headers";
import type { ReactNode } from "react";
import { LaunchNotice } from "@/components/lti/launch-notice";
import { Register } from "@/components/lti/register";
import { deadLink } from "@/server/accounts/links";
import { singleValues } from "@/server/dashboards/paging";
import { safeOrigin, safeOrigins } from "@/server/lti/platforms/addresses";
import { invitationState } from "@/server/lti/platforms/invitations";
import { siteOf } from "@/server/lti/tool";

export const metadata = { title: "Connect a learning system" };

export default async function RegistrationPage(props: {
  params: Promise<{ token: string }>;
  searchParams: Promise<Record<string, string | string[]>>;
}): Promise<ReactNode> {
  const { token } = await props.params;
  const { openid_configuration: configurationUrl, registration_token: registrationToken } =
    singleValues(await props.searchParams);
  if ((await invitationState(token, new Date())) !== "open") {
    return (
      <LaunchNotice title="This link no longer works">
        <p>{deadLink().message}</p>
      </LaunchNotice>
    );
  }
  if (!safeOrigin(configurationUrl)) {
    return (
      <LaunchNotice
        title={configurationUrl ? "It needs https" : "Paste this link into your learning system"}
      >
        <p>
          {configurationUrl
            ? "Namesake connects only to a learning system whose address begins with https."
            : "It goes where the administrator adds an LTI 1.3 tool by its address. That may be called dynamic registration."}
        </p>
      </LaunchNotice>
    );
  }
  const referrer = safeOrigin((await headers()).get("referer"));
  const site = referrer === siteOf(await headers()) ? null : referrer;
  const hosts = safeOrigins([site, configurationUrl]).map((origin) => new URL(origin).host);
  return (
    <LaunchNotice title="Connect to Namesake">
      <p>
        <strong className="text-ink">{hosts.join(" and ")}</strong> will sign people in to Namesake
        and receive their grades. Its teachers can teach here.
      </p>
      <Register
        url={`/api/lti/links/${token}`}
        values={{ configurationUrl, registrationToken, site: site ?? undefined }}
      />
    </LaunchNotice>
  );
}
