import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { ApiForm } from "@/components/ui/api-form";
import { Check, Select } from "@/components/ui/field";
import { LocalAddressNotice } from "@/components/ui/local-address-notice";
import { Page, PageHeader } from "@/components/ui/page";
import { Sentence } from "@/components/ui/prose";
import { requireTeacher } from "@/server/accounts/viewer";
import { listTaughtClasses } from "@/server/classes/classes";
import { forPage } from "@/server/http/page";
import { liveSource } from "@/server/live/inputs";
import { describeSource } from "@/server/live/source";
import { siteForPhones } from "@/server/live/site";

export const metadata = { title: "Start a live round" };

interface Props {
  searchParams: Promise<Record<string, string | string[] | undefined>>;
}

export default async function NewRoundPage({ searchParams }: Props): Promise<ReactNode> {
  const viewer = await requireTeacher();
  const query = await searchParams;
  const source = liveSource.safeParse(query).data ?? notFound();
  const title = await forPage(describeSource(viewer, source));
  const classes = (await listTaughtClasses(viewer)).filter(({ archivedAt }) => !archivedAt);
  const first = classes.find(({ id }) => id === query.class) ?? classes[0];
  return (
    <Page width="narrow">
      <PageHeader title="Start a live round" lead={<Sentence text={title} />} />
      <ApiForm
        url="/api/live"
        values={{ source }}
        next="/projector/:id"
        submit="Open the projector"
      >
        {first ? (
          <>
            <Select
              label="Class"
              name="classId"
              defaultValue={first.id}
              hint="Its members vote as themselves, and the class keeps the summary."
            >
              {classes.map(({ id, name }) => (
                <option key={id} value={id}>
                  {name}
                </option>
              ))}
              <option value="">No class: anyone with the code</option>
            </Select>
            <Check
              label="Also let in people who are not in the class, with no account"
              name="openToAll"
            />
          </>
        ) : (
          <p>Anyone with the code can join, with no account.</p>
        )}
      </ApiForm>
      <LocalAddressNotice address={await siteForPhones()} />
    </Page>
  );
}
