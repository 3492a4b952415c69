import type { ReactNode } from "react";
import { ButtonLink } from "../ui/button";
import { Page, PageHeader } from "../ui/page";

const PITCH =
  "Predict what a short program does. If Python surprises you, Namesake names the belief behind your answer and draws where the two part ways.";

export function Pitch(): ReactNode {
  return <p className="border-l-3 border-accent pl-3 text-sm text-muted sm:text-base">{PITCH}</p>;
}

/** The first page of a server that takes no guests. */
export function Welcome(): ReactNode {
  return (
    <Page>
      <PageHeader title="See what Python does with names and objects" lead={PITCH} />
      <ButtonLink href="/sign-in" tone="primary">
        Sign in to begin
      </ButtonLink>
    </Page>
  );
}
