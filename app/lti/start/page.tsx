import { headers } from "next/headers";
import type { ReactNode } from "react";
import { LaunchNotice } from "@/components/lti/launch-notice";
import { NewWindow } from "@/components/lti/new-window";
import { singleValues } from "@/server/dashboards/paging";
import { loginFields } from "@/server/lti/launch/login";

export const metadata = { title: "Open Namesake" };

/** For a browser that kept no cookie at the start of a launch. */
export default async function StartPage({
  searchParams,
}: {
  searchParams: Promise<Record<string, string | string[]>>;
}): Promise<ReactNode> {
  const query = singleValues(await searchParams);
  if ((await headers()).get("sec-fetch-dest") === "document") {
    return (
      <LaunchNotice title="Namesake needs cookies">
        <p>Allow cookies for this site. Then go back to your course and open the activity again.</p>
      </LaunchNotice>
    );
  }
  return (
    <LaunchNotice title="Namesake needs its own window">
      <p>Your browser does not let it keep you signed in inside this page.</p>
      <NewWindow href={`/api/lti/login?${loginFields({ get: (name) => query[name] ?? null })}`} />
    </LaunchNotice>
  );
}
