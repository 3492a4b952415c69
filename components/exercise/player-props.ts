import type { ReactNode } from "react";
import type { Posed } from "@/server/attempts/types";
import type { Ways } from "./onward";

export interface PlayerProps {
  posed: Posed;
  accountId: string | null;
  context?: ReactNode;
  ways: Ways;
  /** The verdict will not be told yet. */
  withheld?: boolean;
}
