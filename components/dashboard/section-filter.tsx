"use client";

import { usePathname, useSearchParams } from "next/navigation";
import type { ReactNode } from "react";
import { useRequest } from "../ui/use-request";
import { classPaths, SECTION_COOKIE } from "./paths";

interface SectionFilterProps {
  classId: string;
  /** The first is all that the viewer may read. */
  options: { id: string; name: string }[];
  remembered: string;
}

const DASHBOARDS =
  /^(|\/assignments(\/(?!new$)[^/]+)?|\/(misconceptions|exercises|grades)(\/.*)?)$/;

/** The address names the section, so a link can be shared. A cookie carries it to the other tabs. */
export function SectionFilter({ classId, options, remembered }: SectionFilterProps): ReactNode {
  const [path, query, { show, pending }] = [usePathname(), useSearchParams(), useRequest()];
  const { home } = classPaths(classId);
  if (!DASHBOARDS.test(path.slice(home.length))) return null;
  const asked = query.get("section") ?? remembered;
  const current =
    options.find(({ id }) => id === asked) ??
    options.find(({ name }) => name.toLowerCase() === asked.trim().toLowerCase());

  function choose(id: string): void {
    document.cookie = `${SECTION_COOKIE}=${id}; path=${home}; samesite=lax`;
    const next = new URLSearchParams(query);
    next.delete("page");
    next.set("section", id);
    show(`${path}?${next}`);
  }

  return (
    // In a wide window it stands at the end of the class's tabs.
    <label className="flex items-center gap-2 text-sm text-muted lg:absolute lg:right-0 lg:bottom-1.5">
      Section
      <select
        key={current?.id}
        defaultValue={current?.id}
        aria-busy={pending}
        onChange={({ target }) => choose(target.value)}
        className="min-h-9 max-w-48 min-w-0 rounded-lg border border-line-strong bg-surface px-2 text-base font-medium text-ink aria-busy:opacity-60 sm:text-sm"
      >
        {options.map(({ id, name }) => (
          <option key={id} value={id}>
            {name}
          </option>
        ))}
      </select>
    </label>
  );
}
