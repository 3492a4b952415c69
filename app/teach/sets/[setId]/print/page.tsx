import Form from "next/form";
import type { ReactNode } from "react";
import { PrintButton } from "@/components/teaching/sets/print-button";
import { KeySheet, QuestionSheet } from "@/components/teaching/sets/worksheet";
import { Button } from "@/components/ui/button";
import { Select } from "@/components/ui/field";
import { Notice } from "@/components/ui/notice";
import { Page, PageHeader } from "@/components/ui/page";
import { Sentence } from "@/components/ui/prose";
import { requireTeacher } from "@/server/accounts/viewer";
import { forPage } from "@/server/http/page";
import { MOST_SHEETS, worksheetOf } from "@/server/sets/worksheet";

export const metadata = { title: "Worksheet" };

interface Props {
  params: Promise<{ setId: string }>;
  searchParams: Promise<{ variants?: string; pages?: string }>;
}

export default async function WorksheetPage({ params, searchParams }: Props): Promise<ReactNode> {
  const viewer = await requireTeacher();
  const [{ setId }, { variants, pages = "both" }] = [await params, await searchParams];
  const count = Math.min(MOST_SHEETS, Math.max(1, Math.trunc(Number(variants)) || 2));
  const { title, sheets, repeating } = await forPage(worksheetOf(viewer, setId, count));
  const lettered = sheets.map((exercises, place) => ({
    title,
    exercises,
    letter: count > 1 ? String.fromCharCode(65 + place) : null,
  }));
  return (
    <Page>
      <div className="space-y-4 print:hidden">
        <PageHeader
          back={{ href: `/teach/sets/${setId}`, label: "The problem set" }}
          title="Worksheet"
          lead="Each sheet has other variants of the programs. Every sheet and key starts a new page."
        />
        <Form action="" prefetch={false} className="flex flex-wrap items-end gap-3">
          <Select label="Different sheets" name="variants" defaultValue={count}>
            {Array.from({ length: MOST_SHEETS }, (_, place) => (
              <option key={place}>{place + 1}</option>
            ))}
          </Select>
          <Select label="Pages" name="pages" defaultValue={pages}>
            <option value="both">Questions and keys</option>
            <option value="questions">Questions only</option>
            <option value="keys">Keys only</option>
          </Select>
          <Button type="submit" className="mr-auto">
            Show
          </Button>
          <PrintButton />
        </Form>
        {repeating.length > 0 && (
          <Notice>
            These have too few variants to differ on every sheet:{" "}
            <Sentence text={repeating.join("; ")} />.
          </Notice>
        )}
      </div>
      <div className="space-y-6 print:space-y-0">
        {pages !== "keys" &&
          lettered.map((sheet) => <QuestionSheet key={sheet.letter} {...sheet} />)}
        {pages !== "questions" &&
          lettered.map((sheet) => <KeySheet key={sheet.letter} {...sheet} />)}
      </div>
    </Page>
  );
}
