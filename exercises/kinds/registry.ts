import type { KindId } from "../exercise";
import { arrows } from "./arrows";
import { checkpoint } from "./checkpoint";
import { choice } from "./choice";
import type { Kind } from "./kind";
import { output } from "./output";
import { repair } from "./repair";
import { session } from "./session";

export const KINDS: Record<KindId, Kind> = { output, choice, session, checkpoint, arrows, repair };

export const KIND_IDS = Object.keys(KINDS) as KindId[];
