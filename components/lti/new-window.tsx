"use client";

import { ExternalLink } from "lucide-react";
import type { ReactNode } from "react";
import { buttonClass } from "../ui/button";
import { postForm } from "../ui/post-form";
import { useHandedBack } from "./windows";

/** A teacher's pick comes back here, because the platform takes it only inside its own frame. */
export function NewWindow({ href }: { href: string }): ReactNode {
  useHandedBack(({ picked }) => picked && postForm(picked.returnUrl, { JWT: picked.jwt }));
  return (
    <a href={href} target="_blank" rel="opener" className={buttonClass({ tone: "primary" })}>
      <ExternalLink aria-hidden />
      Open in a new window
    </a>
  );
}
