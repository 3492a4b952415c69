"use client";

import { createContext, use, type ReactNode } from "react";

const Teaches = createContext(true);

export function ClassRole({
  teaches,
  children,
}: {
  teaches: boolean;
  children: ReactNode;
}): ReactNode {
  return <Teaches value={teaches}>{children}</Teaches>;
}

/** Spares an assistant the controls that the server would refuse. It hides no data from them. */
export function TeachersOnly({ children }: { children: ReactNode }): ReactNode {
  return use(Teaches) && children;
}
