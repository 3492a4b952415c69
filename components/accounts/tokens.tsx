"use client";

import { useState, type ReactNode } from "react";
import type { ListedToken } from "@/server/accounts/tokens";
import { ListRow } from "../teaching/list-row";
import { ApiForm, readFields } from "../ui/api-form";
import { Button } from "../ui/button";
import { CardList } from "../ui/card";
import { CopyButton } from "../ui/copy-button";
import { TextField } from "../ui/field";
import { LocalTime } from "../ui/local-time";
import { Notice } from "../ui/notice";
import { Section } from "../ui/page";
import { useRequest } from "../ui/use-request";

const TOKENS = "/api/account/tokens";

export function TokensSection({ tokens }: { tokens: ListedToken[] }): ReactNode {
  const { send, show, pending, error } = useRequest();
  const [made, setMade] = useState<{ id: string; token: string } | null>(null);

  async function make(form: HTMLFormElement): Promise<void> {
    const reply = pending
      ? null
      : await send<NonNullable<typeof made>>("POST", TOKENS, readFields(form));
    if (!reply) return;
    setMade(reply);
    form.reset();
    show();
  }

  return (
    <Section
      title="Tokens for scripts"
      lead="A token lets a script read what you can, and change nothing. A new password or “Sign out everywhere” revokes them all."
    >
      <CardList>
        {tokens.map(({ id, name, createdAt, lastUsedAt }) => (
          <ListRow
            key={id}
            title={name}
            detail={
              <>
                Made <LocalTime at={createdAt} dateOnly /> ·{" "}
                {lastUsedAt ? (
                  <>
                    Last used <LocalTime at={lastUsedAt} dateOnly />
                  </>
                ) : (
                  "Never used"
                )}
              </>
            }
          >
            <ApiForm
              small
              tone="quiet"
              method="DELETE"
              url={`${TOKENS}/${id}`}
              submit={
                <>
                  Revoke<span className="sr-only"> {name}</span>
                </>
              }
            />
          </ListRow>
        ))}
        <li className="space-y-3">
          {made && tokens.some(({ id }) => id === made.id) && (
            <Notice tone="good">
              <p>
                Copy it now: it is shown only once. Send it as <code>Authorization: Bearer …</code>
              </p>
              <p className="font-mono break-all">{made.token}</p>
              <CopyButton small text={made.token}>
                Copy token
              </CopyButton>
            </Notice>
          )}
          <form
            method="post"
            className="flex flex-wrap items-end gap-3 py-1 *:first:flex-1 *:first:basis-48"
            onSubmit={(event) => {
              event.preventDefault();
              void make(event.currentTarget);
            }}
          >
            <TextField
              required
              label="What it is for"
              name="name"
              maxLength={80}
              autoComplete="off"
            />
            <Button type="submit" busy={pending}>
              Make a token
            </Button>
          </form>
          {error && <Notice tone="wrong">{error.message}</Notice>}
        </li>
      </CardList>
    </Section>
  );
}
