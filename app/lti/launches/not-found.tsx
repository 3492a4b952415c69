import type { ReactNode } from "react";
import { LaunchNotice } from "@/components/lti/launch-notice";

export default function LaunchNotFound(): ReactNode {
  return (
    <LaunchNotice title="This page has expired">
      <p>Go back to your course and open the activity again.</p>
    </LaunchNotice>
  );
}
