import type { ReactNode } from "react";
import { LaunchNotice } from "@/components/lti/launch-notice";
import { singleValues } from "@/server/dashboards/paging";
import { REFUSALS, type RefusalReason } from "@/server/lti/launch/refusals";

export const metadata = { title: "The activity did not open" };

export default async function RefusedPage({
  searchParams,
}: {
  searchParams: Promise<Record<string, string | string[]>>;
}): Promise<ReactNode> {
  const { why = "", id } = singleValues(await searchParams);
  const reason = Object.hasOwn(REFUSALS, why) ? (why as RefusalReason) : "incomplete";
  return (
    <LaunchNotice title="The activity did not open">
      <p>{REFUSALS[reason]}</p>
      {reason === "unknown-deployment" && /^[\w:.=+/-]{1,255}$/.test(id ?? "") && (
        <p>
          Its ID is <code>{id}</code>.
        </p>
      )}
    </LaunchNotice>
  );
}
