import { useState, type ReactNode } from "react";
import { Button } from "../../ui/button";
import { Card } from "../../ui/card";
import { TextArea, VERBATIM } from "../../ui/field";
import { FileButton } from "../file-button";

export function RosterSource({
  busy,
  onChosen,
}: {
  busy: boolean;
  onChosen: (file: File) => void;
}): ReactNode {
  const [pasted, setPasted] = useState("");
  return (
    <div className="grid gap-4 md:grid-cols-2">
      <div
        className="flex flex-col items-center justify-center gap-3 rounded-xl border border-dashed border-line-strong bg-surface p-6 text-center"
        onDragOver={(event) => event.preventDefault()}
        onDrop={(event) => {
          event.preventDefault();
          const [file] = event.dataTransfer.files;
          if (file) onChosen(file);
        }}
      >
        <FileButton tone="primary" busy={busy} onChosen={onChosen}>
          Choose a file
        </FileButton>
        <p className="max-w-sm text-sm text-muted">
          Or drop it here. An export from Canvas, Moodle, Blackboard, Brightspace or Google
          Classroom works as it comes, and so does a CSV or spreadsheet of your own.
        </p>
      </div>
      <Card className="space-y-3">
        <TextArea
          {...VERBATIM}
          label="Or paste addresses, or rows from a spreadsheet"
          rows={5}
          placeholder={"zoe@example.edu\nAnn Example <ann@example.edu>"}
          value={pasted}
          onChange={(event) => setPasted(event.target.value)}
        />
        <Button
          busy={busy}
          disabled={!pasted.trim()}
          onClick={() => onChosen(new File([pasted], "Pasted text"))}
        >
          Preview
        </Button>
      </Card>
    </div>
  );
}
