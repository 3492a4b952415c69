import type { ReactNode } from "react";
import { ExerciseEditor } from "@/components/authoring/exercise-editor";
import { StarterLinks } from "@/components/authoring/starter-links";
import { Page, PageHeader } from "@/components/ui/page";
import { requireTeacher } from "@/server/accounts/viewer";
import { origin } from "@/server/authoring/inputs";
import { startingText } from "@/server/authoring/starting-text";
import { forPage } from "@/server/http/page";

export const metadata = { title: "New exercise" };

export default async function NewExercisePage({
  searchParams,
}: {
  searchParams: Promise<unknown>;
}): Promise<ReactNode> {
  const viewer = await requireTeacher();
  const from = origin.parse(await searchParams);
  const initial = await forPage(startingText(viewer, from));
  const source = from.program ?? from.copy;
  const place = `new.${source ?? from.kind}`;
  return (
    <Page width="wide">
      <div className="space-y-3">
        <PageHeader
          back={{ href: "/teach/exercises", label: "Your exercises" }}
          title="New exercise"
          lead={from.copy && "This is a copy. The original stays as it is."}
        />
        {!source && <StarterLinks current={from.kind} />}
      </div>
      <ExerciseEditor
        key={place}
        accountId={viewer.id}
        place={place}
        initial={initial}
        stored={null}
      />
    </Page>
  );
}
