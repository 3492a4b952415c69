"use client";

// Next sends these along with every page. As client components they are one reference each.
// Each has a title, because in the browser Next puts back that of the page that was asked for.

import type { ReactNode } from "react";
import { DeadEnd } from "./dead-end";

export function NotFoundNotice(): ReactNode {
  return (
    <DeadEnd title="This page was not found">
      The address may be mistyped, or the page may have been removed or belong to another account.
      <title>Not found · Namesake</title>
    </DeadEnd>
  );
}

export function NotAllowedNotice(): ReactNode {
  return (
    <DeadEnd title="Your account may not open this page">
      If it should, ask your teacher or this server&rsquo;s administrator.
      <title>Not allowed · Namesake</title>
    </DeadEnd>
  );
}
