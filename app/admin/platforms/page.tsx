import { headers } from "next/headers";
import type { ReactNode } from "react";
import { LinkMaker } from "@/components/admin/link-maker";
import { PlatformFields } from "@/components/lti/platform-fields";
import { counted } from "@/components/teaching/counted";
import { ApiForm } from "@/components/ui/api-form";
import { Card, CardList } from "@/components/ui/card";
import { Disclosure } from "@/components/ui/disclosure";
import { TextField } from "@/components/ui/field";
import { LocalTime } from "@/components/ui/local-time";
import { Notice } from "@/components/ui/notice";
import { Page, PageHeader, Section } from "@/components/ui/page";
import { requireAdmin } from "@/server/accounts/viewer";
import { signingSince } from "@/server/lti/keys";
import { safeOrigin } from "@/server/lti/platforms/addresses";
import { isHeld } from "@/server/lti/platforms/hold";
import { countOpenInvitations } from "@/server/lti/platforms/invitations";
import { listPlatforms, type ListedPlatform } from "@/server/lti/platforms/platforms";
import { siteOf, toolAddresses } from "@/server/lti/tool";

export const metadata = { title: "Learning systems" };

const API = "/api/admin/platforms";

function Platform({ platform }: { platform: ListedPlatform }): ReactNode {
  const { id, name, issuer, courses } = platform;
  return (
    <li>
      <p className="font-medium wrap-anywhere">{name}</p>
      <p className="text-sm wrap-anywhere text-muted">
        {issuer} · {counted(courses, "course")}
      </p>
      {isHeld(platform) && (
        <div className="my-2">
          <Notice tone="caution">
            <p>
              This server was restored from a backup. It sends no scores until someone opens it from{" "}
              {name}. If it is only a copy for testing, leave it so.
            </p>
            <ApiForm
              small
              method="PATCH"
              url={`${API}/${id}`}
              values={{ resume: true }}
              submit="Resume now"
            />
          </Notice>
        </div>
      )}
      <Disclosure summary="Settings">
        <ApiForm method="PATCH" url={`${API}/${id}`} submit="Save" done="Saved.">
          <PlatformFields platform={platform} />
        </ApiForm>
        <ApiForm
          method="DELETE"
          url={`${API}/${id}`}
          tone="danger"
          submit="Disconnect"
          confirm={`Disconnect ${name}? Its people can no longer come in from there, and no more scores are sent. Classes and work stay.`}
        />
      </Disclosure>
    </li>
  );
}

export default async function PlatformsPage(): Promise<ReactNode> {
  await requireAdmin();
  const site = siteOf(await headers());
  const ours = toolAddresses(site);
  const [platforms, unused, since] = await Promise.all([
    listPlatforms(),
    countOpenInvitations(new Date()),
    signingSince(),
  ]);
  return (
    <Page>
      <PageHeader
        title="Learning systems"
        back={{ href: "/admin", label: "Administration" }}
        lead="With LTI 1.3, a course opens assignments without a sign-up, and gets the scores back."
      />
      {!safeOrigin(site) && (
        <Notice tone="caution">
          A learning system can open Namesake only over https. Put this server behind a proxy with
          TLS, and set NAMESAKE_URL to its address.
        </Notice>
      )}
      {platforms.length > 0 && (
        <Section title="Connected">
          <CardList>
            {platforms.map((platform) => (
              <Platform key={platform.id} platform={platform} />
            ))}
          </CardList>
        </Section>
      )}
      <Section
        title="Connect one"
        lead="Make a link, and paste it where your learning system adds an LTI 1.3 tool by its address."
      >
        <Card className="space-y-3">
          <LinkMaker url={`${API}/invitations`} label="Registration link" tone="primary">
            Make a registration link
          </LinkMaker>
          {unused > 0 && (
            <div className="flex flex-wrap items-center justify-between gap-2 text-sm text-muted">
              {unused === 1 ? "1 link is" : `${unused} links are`} not yet used.
              <ApiForm
                url={`${API}/invitations`}
                method="DELETE"
                submit="Withdraw"
                tone="quiet"
                small
              />
            </div>
          )}
          <Disclosure summary="Or connect it by hand" className="border-t pt-2">
            <h3 className="font-medium">1. Give it these addresses</h3>
            <TextField label="Login" value={ours.login} readOnly />
            <TextField label="Tool, redirect and deep linking" value={ours.launch} readOnly />
            <TextField label="Our public keys" value={ours.keys} readOnly />
            <h3 className="pt-2 font-medium">2. Enter what it gives you</h3>
            <ApiForm url={API} submit="Connect" done="Connected." reset>
              <PlatformFields />
            </ApiForm>
          </Disclosure>
        </Card>
      </Section>
      {since && (
        <Section
          title="Signing keys"
          lead={
            <>
              The present key has signed since <LocalTime at={since} dateOnly />. Learning systems
              already know the next one, so rotating interrupts nothing.
            </>
          }
        >
          <div className="flex flex-wrap items-end gap-2">
            <ApiForm url={`${API}/keys`} submit="Rotate the keys" done="The next key signs now." />
            <ApiForm
              url={`${API}/keys`}
              values={{ leaked: true }}
              tone="danger"
              submit="Replace them all"
              confirm="Do this if a backup or the database has leaked. Scores wait until each learning system fetches the new keys. Go on?"
              done="All keys are new."
            />
          </div>
        </Section>
      )}
    </Page>
  );
}
