import type { Metadata } from "next";
import { cookies, headers } from "next/headers";
import type { ReactNode } from "react";
import { Footer } from "@/components/shell/footer";
import { Header } from "@/components/shell/header";
import { ReloadOnEdit } from "@/components/shell/reload-on-edit";
import { THEME_COOKIE, THEMES } from "@/components/shell/theme";
import { findViewer } from "@/server/accounts/viewer";
import { LEARNING_PAGES } from "@/server/lti/learning-pages";
import "./globals.css";

export const metadata: Metadata = {
  title: { default: "Namesake", template: "%s · Namesake" },
  description: "Predict what Python does with names and objects, and see why.",
};

export default async function RootLayout({
  children,
}: {
  children: ReactNode;
}): Promise<ReactNode> {
  const chosen = (await cookies()).get(THEME_COOKIE)?.value;
  const theme = THEMES.find((name) => name === chosen) ?? "system";
  // With the database down the frame must still render, so that the page inside can say so.
  const viewer = await findViewer().catch(() => null);
  const framed = (await headers()).get("sec-fetch-dest") === "iframe" ? LEARNING_PAGES : null;
  return (
    <html lang="en" data-theme={theme}>
      <body className="flex min-h-dvh flex-col">
        <Header person={viewer && { name: viewer.name, role: viewer.role }} framed={framed} />
        <main id="main" tabIndex={-1} className="flex-1">
          {children}
        </main>
        <Footer theme={theme} />
        {process.env.NODE_ENV === "development" && <ReloadOnEdit />}
      </body>
    </html>
  );
}
