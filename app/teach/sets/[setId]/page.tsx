import type { ReactNode } from "react";
import { AskLive } from "@/components/live/ask-live";
import { AssignSet } from "@/components/teaching/sets/assign-set";
import { ExerciseRow } from "@/components/teaching/sets/exercise-row";
import { SetEditor } from "@/components/teaching/sets/set-editor";
import { setSize } from "@/components/teaching/sets/set-size";
import { ApiForm } from "@/components/ui/api-form";
import { buttonClass, ButtonLink } from "@/components/ui/button";
import { CardList } from "@/components/ui/card";
import { Page, PageHeader } from "@/components/ui/page";
import { Sentence } from "@/components/ui/prose";
import { requireTeacher } from "@/server/accounts/viewer";
import { listTaughtClasses } from "@/server/classes/classes";
import { forPage } from "@/server/http/page";
import { bankLabels } from "@/server/sets/preview";
import { requireSet } from "@/server/sets/sets";

export const metadata = { title: "Problem set" };

interface Props {
  params: Promise<{ setId: string }>;
  searchParams: Promise<{ class?: string }>;
}

export default async function SetPage({ params, searchParams }: Props): Promise<ReactNode> {
  const viewer = await requireTeacher();
  const set = await forPage(requireSet(viewer, (await params).setId));
  const classes = (await listTaughtClasses(viewer)).flatMap(({ id, name, archivedAt }) =>
    archivedAt ? [] : { id, name },
  );
  const { id, title, items, readyMade } = set;
  const labels = bankLabels();
  return (
    <Page width="wide">
      <PageHeader
        back={{ href: "/teach/sets", label: "Problem sets" }}
        title={
          <span className="wrap-anywhere">
            <Sentence text={title} />
          </span>
        }
        lead={readyMade && `Ready-made · ${setSize(items)}`}
        actions={
          <>
            {!readyMade && (
              <ApiForm
                method="DELETE"
                url={`/api/sets/${id}`}
                tone="quiet"
                submit="Delete"
                confirm="Delete this set? Assignments made from it stay."
                next="/teach/sets"
              />
            )}
            {items.length > 0 && (
              <ButtonLink tone="quiet" href={`/teach/sets/${id}/print`}>
                Print
              </ButtonLink>
            )}
            <a href={`/api/sets/${id}/export`} className={buttonClass({ tone: "quiet" })}>
              Export
            </a>
            <ApiForm
              url="/api/sets"
              tone="quiet"
              values={{ from: id }}
              submit={readyMade ? "Copy and edit" : "Copy"}
              next="/teach/sets/:id"
            />
            {items.length > 0 && <AskLive from={{ set: id, class: (await searchParams).class }} />}
            {items.length > 0 && (
              <AssignSet setId={id} classes={classes} first={(await searchParams).class} />
            )}
          </>
        }
      />
      {readyMade ? (
        <CardList>
          {items.map((item, index) => (
            <ExerciseRow key={item.exerciseId} item={item} labels={labels} number={index + 1} />
          ))}
        </CardList>
      ) : (
        <SetEditor key={id} set={set} labels={labels} />
      )}
    </Page>
  );
}
