import clsx from "clsx";
import type { ReactNode } from "react";
import { isTemporary } from "@/engine/trace/state";
import { CellView, Label } from "./cell-view";
import { PADDING, SIGN_WIDTH, TITLE_HEIGHT } from "./layout/boxes";
import { isResult } from "./layout/lingering";
import { namePort } from "./layout/ports";
import { SMALL_FONT_SIZE } from "./layout/text";
import type { FrameBox } from "./layout/types";
import { FADED, findLook } from "./look";
import type { Marks } from "./marks";
import { Sign } from "./sign";

export function FrameView({ frame, marks }: { frame: FrameBox; marks: Marks }): ReactNode {
  const { id, x, y, width, height, title, cells } = frame;
  const ended = id !== null && marks.endedFrames.has(id);
  return (
    <g transform={`translate(${x} ${y})`}>
      <rect
        width={width}
        height={height}
        rx={8}
        strokeDasharray="4 3"
        className={ended || id === null ? "fill-none stroke-line-strong" : "fill-sunken"}
      />
      <Label x={PADDING + 2} y={TITLE_HEIGHT / 2 + 0.5} size={SMALL_FONT_SIZE}>
        {title}
      </Label>
      {cells.map((cell) => {
        const port = namePort({ frame: id ?? 0, name: cell.key });
        const mark = isResult(cell.key) ? "new" : marks.cells.get(port);
        // What a call's last line did to a name stays in full view.
        const leaves = mark === "gone" || (ended && !mark);
        const isDashed = cell.value !== null && isTemporary(cell.key) && !isResult(cell.key);
        const shape =
          mark === "new" || (isDashed && !mark)
            ? "fill-surface stroke-line-strong"
            : findLook(mark)?.shape;
        return (
          <g
            key={cell.key}
            data-object={cell.value ?? undefined}
            data-name={cell.key}
            data-changed={mark === "new" || mark === "rebound" || undefined}
            className={clsx(leaves && FADED)}
          >
            <rect
              x={3}
              y={cell.y}
              width={width - 6}
              height={cell.height}
              rx={6}
              strokeDasharray={isDashed ? "3 2" : undefined}
              className={shape ?? "fill-transparent"}
            />
            <Sign mark={mark} x={PADDING + 4.5} y={cell.y + cell.height / 2} />
            <CellView cell={cell} mark={mark} labelX={PADDING + SIGN_WIDTH} isName />
          </g>
        );
      })}
    </g>
  );
}
