import { encode } from "next-auth/jwt";
import type { User } from "../database/generated/client";
import { cookieSecret } from "./secret";

/** next-auth's token for a session that lasts `maxAge` seconds. */
export async function sessionToken(
  { id, sessionVersion }: Pick<User, "id" | "sessionVersion">,
  maxAge: number,
): Promise<string> {
  return encode({ token: { sub: id, sessionVersion }, secret: await cookieSecret(), maxAge });
}
