import { useState, type ReactNode } from "react";
import { Button } from "../../ui/button";
import { Disclosure } from "../../ui/disclosure";
import { TextArea, VERBATIM } from "../../ui/field";
import { Notice } from "../../ui/notice";
import { counted, someOf } from "../counted";
import { readPastedList, type Findable, type PastedList } from "./pasted-list";

interface PasteLearnersProps {
  learners: Findable[];
  onFound: (ids: string[]) => void;
}

const NAMED = 10;

const some = (entries: string[]) => someOf(entries, NAMED, "; ");

export function PasteLearners({ learners, onFound }: PasteLearnersProps): ReactNode {
  const [text, setText] = useState("");
  const [read, setRead] = useState<PastedList | null>(null);

  function choose(): void {
    const list = readPastedList(text, learners);
    setRead(list);
    onFound(list.ids);
  }

  const isWhole = read?.ids.length && read.unknown.length + read.ambiguous.length === 0;
  return (
    <Disclosure summary="Paste a list">
      <TextArea
        {...VERBATIM}
        label="Names, addresses, usernames or ids"
        rows={4}
        value={text}
        onChange={({ target }) => {
          setText(target.value);
          setRead(null);
        }}
      />
      <Button small onClick={choose}>
        Choose those listed
      </Button>
      {read && (
        <Notice tone={isWhole ? "good" : "caution"}>
          <p>Found {counted(read.ids.length, "learner")}.</p>
          {read.unknown.length > 0 && (
            <p className="wrap-anywhere">Not found in this class: {some(read.unknown)}</p>
          )}
          {read.ambiguous.length > 0 && (
            <p className="wrap-anywhere">
              Could be more than one learner, so tick them yourself: {some(read.ambiguous)}
            </p>
          )}
        </Notice>
      )}
    </Disclosure>
  );
}
