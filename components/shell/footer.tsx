"use client";

import type { ReactNode } from "react";
import { THEME_COOKIE, THEMES, type Theme } from "./theme";

const YEAR_SECONDS = 365 * 24 * 60 * 60;

function chooseTheme(theme: string): void {
  document.documentElement.dataset.theme = theme;
  document.cookie = `${THEME_COOKIE}=${theme}; path=/; max-age=${YEAR_SECONDS}; samesite=lax`;
}

export function Footer({ theme }: { theme: Theme }): ReactNode {
  return (
    <footer className="mx-auto flex w-full max-w-6xl flex-wrap items-center justify-between gap-2 px-4 py-6 text-sm text-muted sm:px-6 print:hidden">
      <p>Every answer comes from running CPython.</p>
      <label className="flex items-center gap-2">
        Theme
        <select
          defaultValue={theme}
          onChange={(event) => chooseTheme(event.target.value)}
          className="min-h-8 rounded-md border bg-page px-1.5 capitalize"
        >
          {THEMES.map((name) => (
            <option key={name}>{name}</option>
          ))}
        </select>
      </label>
    </footer>
  );
}
