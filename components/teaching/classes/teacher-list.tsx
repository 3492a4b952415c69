import type { ReactNode } from "react";
import type { ClassTeacher } from "@/server/classes/teachers";
import { ApiForm } from "../../ui/api-form";
import { Badge } from "../../ui/badge";
import { CardList } from "../../ui/card";
import { TextField, VERBATIM } from "../../ui/field";
import { ListRow } from "../list-row";

export function TeacherList({
  classId,
  teachers,
  viewerId,
}: {
  classId: string;
  teachers: ClassTeacher[];
  viewerId: string;
}): ReactNode {
  const url = `/api/classes/${classId}/teachers`;
  return (
    <CardList>
      {teachers.map(({ id, name, email, username }) => {
        const you = id === viewerId;
        return (
          <ListRow
            key={id}
            title={name}
            badge={you && <Badge>You</Badge>}
            detail={email ?? username}
          >
            {teachers.length > 1 && (
              <ApiForm
                small
                tone="quiet"
                method="DELETE"
                url={`${url}/${id}`}
                submit={
                  you ? (
                    "Leave"
                  ) : (
                    <>
                      Remove<span className="sr-only"> {name}</span>
                    </>
                  )
                }
                confirm={you ? "Stop teaching this class?" : `Take this class from ${name}?`}
                next={you ? "/teach" : undefined}
              />
            )}
          </ListRow>
        );
      })}
      <li>
        <ApiForm
          url={url}
          submit="Add co-teacher"
          tone="plain"
          reset
          className="max-w-md space-y-3 py-1"
        >
          <TextField {...VERBATIM} label="A colleague's email or username" name="login" required />
        </ApiForm>
      </li>
    </CardList>
  );
}
