import type { ReactNode } from "react";
import type { GridColumn } from "@/server/dashboards/assignment";
import { counted } from "../teaching/counted";
import { Link } from "../ui/link";
import { Sentence } from "../ui/prose";
import { BarTable } from "./bar-table";
import { classPaths } from "./paths";

export function ItemResults({
  classId,
  columns,
}: {
  classId: string;
  columns: GridColumn[];
}): ReactNode {
  const bars = columns.map(({ id, exerciseId, title, solved, answered, commonest }) => ({
    key: id,
    share: solved / Math.max(1, answered),
    value: `${solved} of ${answered}`,
    label: (
      <>
        <Link href={classPaths(classId).exercise(exerciseId)}>{title}</Link>
        {commonest && (
          <p className="text-xs text-muted">
            {counted(commonest.learners, "learner")}: <Sentence text={`“${commonest.title}”`} />
          </p>
        )}
      </>
    ),
  }));
  return <BarTable headings={["Exercise and commonest belief", "Solved"]} bars={bars} />;
}
