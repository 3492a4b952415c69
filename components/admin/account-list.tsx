import Form from "next/form";
import type { ReactNode } from "react";
import { ROLE_NAMES } from "@/components/accounts/role-names";
import { Badge } from "@/components/ui/badge";
import { ButtonLink, buttonClass } from "@/components/ui/button";
import { CardList, EmptyState } from "@/components/ui/card";
import { Select, TextField } from "@/components/ui/field";
import { Link } from "@/components/ui/link";
import type { AccountPage } from "@/server/accounts/directory";

export function RoleOptions(): ReactNode {
  return (["LEARNER", "TEACHER", "ADMIN"] as const).map((role) => (
    <option key={role} value={role}>
      {ROLE_NAMES[role]}
    </option>
  ));
}

export function AccountList({
  found: { accounts, page, pages },
  search: { text, role = "" },
}: {
  found: AccountPage;
  search: { text: string; role?: string };
}): ReactNode {
  const turn = (to: number, label: string): ReactNode => (
    <ButtonLink
      small
      scroll={false}
      href={`/admin?${new URLSearchParams({ text, role, page: String(to) })}`}
    >
      {label}
    </ButtonLink>
  );
  return (
    <>
      <Form
        action="/admin"
        prefetch={false}
        scroll={false}
        role="search"
        className="grid grid-cols-[1fr_auto] gap-2 sm:grid-cols-[1fr_auto_auto]"
      >
        <div className="col-span-2 sm:col-span-1">
          <TextField
            label="Name, email or username"
            hideLabel
            placeholder="Name, email or username"
            type="search"
            name="text"
            maxLength={200}
            defaultValue={text}
          />
        </div>
        <Select label="Role" hideLabel name="role" defaultValue={role}>
          <option value="">Every role</option>
          <RoleOptions />
        </Select>
        <button className={buttonClass()}>Search</button>
      </Form>
      {accounts.length === 0 ? (
        <EmptyState title="No account matches">Try part of a name, or every role.</EmptyState>
      ) : (
        <CardList>
          {accounts.map((account) => (
            <li key={account.id} className="flex items-center gap-2">
              <div className="min-w-0 flex-1">
                <Link href={`/admin/users/${account.id}`}>{account.name}</Link>
                <p className="truncate text-sm text-muted">{account.email ?? account.username}</p>
              </div>
              {account.disabled && (
                <Badge tone="wrong">{account.deletedAt ? "Deleted" : "Disabled"}</Badge>
              )}
              <Badge tone={account.role === "LEARNER" ? "plain" : "accent"}>
                {ROLE_NAMES[account.role]}
              </Badge>
            </li>
          ))}
        </CardList>
      )}
      {pages > 1 && (
        <nav
          aria-label="Pages of accounts"
          className="flex items-center justify-center gap-3 text-sm text-muted"
        >
          {page > 1 && turn(page - 1, "Previous")}
          Page {page} of {pages}
          {page < pages && turn(page + 1, "Next")}
        </nav>
      )}
    </>
  );
}
