import { Circle, CircleCheck, CircleDot } from "lucide-react";
import type { ReactNode } from "react";
import type { ListedExercise } from "@/server/lessons/outline";
import { KIND_LABELS } from "../exercise/kinds/labels";
import { CardList } from "../ui/card";
import { Link } from "../ui/link";

const LEVELS = ["One idea", "Ideas together", "Real bugs"];

const MARKS = {
  solved: { Icon: CircleCheck, look: "text-good", label: "Solved" },
  missed: { Icon: CircleDot, look: "text-caution", label: "Tried" },
  untried: { Icon: Circle, look: "text-line-strong", label: null },
};

function Row({ id, title, kind, outcome }: ListedExercise): ReactNode {
  const { Icon, look, label } = MARKS[outcome ?? "untried"];
  return (
    <li className="relative flex items-center gap-3">
      <Icon aria-hidden className={`size-5 shrink-0 ${look}`} />
      <Link
        href={`/practice/${id}`}
        className="min-w-0 flex-1 font-medium after:absolute after:inset-0 hover:underline"
      >
        {title}
      </Link>
      <span className="shrink-0 text-sm text-muted">{label ?? KIND_LABELS[kind].task}</span>
    </li>
  );
}

export function ExerciseList({ exercises }: { exercises: ListedExercise[] }): ReactNode {
  return LEVELS.map((name, index) => (
    <div key={name} className="space-y-2 pt-1">
      <h3 className="text-sm font-medium text-muted">{name}</h3>
      <CardList>
        {exercises
          .filter(({ level }) => level === index + 1)
          .map((exercise) => (
            <Row key={exercise.id} {...exercise} />
          ))}
      </CardList>
    </div>
  ));
}
