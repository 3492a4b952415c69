import type { ReactNode } from "react";
import type { OwnText } from "@/server/authoring/own";
import { AskLive } from "../live/ask-live";
import { ApiForm } from "../ui/api-form";
import { buttonClass, ButtonLink } from "../ui/button";

export function ExerciseActions({ id, current, draft, archived }: OwnText): ReactNode {
  const url = `/api/exercises/${id}`;
  return (
    <>
      {draft !== null && (
        <ApiForm
          method="DELETE"
          url={`${url}/draft`}
          tone="quiet"
          submit="Delete the draft"
          confirm="Delete the draft? Its text cannot be brought back."
          next="/teach/exercises"
        />
      )}
      {current !== null && (
        <ApiForm
          method="PATCH"
          url={url}
          tone={archived ? "plain" : "quiet"}
          values={{ archived: !archived }}
          submit={archived ? "Restore" : "Archive"}
        />
      )}
      <a href={`/api/exercises/export?id=${id}`} className={buttonClass({ tone: "quiet" })}>
        Export
      </a>
      {current !== null && (
        <>
          <ButtonLink tone="quiet" href={`/teach/exercises/new?copy=${id}`}>
            Copy
          </ButtonLink>
          <ButtonLink href={`/practice/${id}`}>Try it</ButtonLink>
          <AskLive from={{ exercise: id }} />
        </>
      )}
    </>
  );
}
