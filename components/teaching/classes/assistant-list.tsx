import type { ReactNode } from "react";
import type { Assistant } from "@/server/classes/assistants";
import { ApiForm } from "../../ui/api-form";
import { CardList } from "../../ui/card";
import { Disclosure } from "../../ui/disclosure";
import { Check, TextField, VERBATIM } from "../../ui/field";
import { ListRow } from "../list-row";
import { SectionChoice } from "./section-choice";

interface AssistantListProps {
  classId: string;
  assistants: Assistant[];
  /** The names of the class's sections. */
  sections: string[];
}

const NONE_TICKED = "With none ticked, they see the whole class.";

export function AssistantList({ classId, assistants, sections }: AssistantListProps): ReactNode {
  const url = `/api/classes/${classId}/assistants`;
  return (
    <>
      <p className="max-w-2xl text-sm text-muted">
        An assistant reads the dashboards, grades and answers, and changes nothing.
      </p>
      <CardList aria-label="Assistants">
        {assistants.map(({ id, name, login, sections: theirs }) => {
          const whom = <span className="sr-only"> {name}</span>;
          const sees = theirs
            ? theirs.join(", ") || "Sees nobody: their section was deleted"
            : "The whole class";
          return (
            <ListRow
              key={id}
              title={name}
              detail={
                <>
                  {[login, sees].filter(Boolean).join(" · ")}
                  {(sections.length > 0 || theirs) && (
                    <Disclosure summary={<>Change sections{whom}</>} className="text-base text-ink">
                      <ApiForm
                        small
                        method="PUT"
                        url={`${url}/${id}`}
                        tone="plain"
                        submit={<>Save{whom}</>}
                        done="Saved."
                      >
                        <SectionChoice sections={sections} chosen={theirs} hint={NONE_TICKED} />
                      </ApiForm>
                    </Disclosure>
                  )}
                </>
              }
            >
              <ApiForm
                small
                tone="quiet"
                method="DELETE"
                url={`${url}/${id}`}
                submit={<>Remove{whom}</>}
              />
            </ListRow>
          );
        })}
        <li>
          <ApiForm
            url={url}
            submit="Add assistant"
            tone="plain"
            reset
            className="max-w-md space-y-3 py-1"
          >
            <TextField
              {...VERBATIM}
              required
              label="The assistant’s email or username"
              name="login"
              hint="A teacher, or anyone who has joined this class. They stop being one of its learners."
            />
            <Check label="They told me that they sign in with it" name="confirmed" />
            {sections.length > 0 && <SectionChoice sections={sections} hint={NONE_TICKED} />}
          </ApiForm>
        </li>
      </CardList>
    </>
  );
}
