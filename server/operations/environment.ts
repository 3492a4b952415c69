import proxyAddress from "proxy-addr";
import { readSignOnRules } from "@/server/accounts/sign-on-settings";

export interface Network {
  /** Where people reach the site, if the operator has said. */
  publicUrl: URL | null;
  isTrustedProxy(address: string, hop: number): boolean;
}

type Environment = Record<string, string | undefined>;

const isWebAddress = (text: string): boolean => /^https?:\/\//.test(text) && URL.canParse(text);

export function readNetwork(env: Environment): Network {
  const url = env.NAMESAKE_URL;
  if (url && !(isWebAddress(url) && new URL(url).pathname === "/")) {
    throw new Error(
      "NAMESAKE_URL must be an address with no path, such as https://python.example.edu.",
    );
  }
  try {
    const proxies = env.NAMESAKE_TRUSTED_PROXIES?.split(/[\s,]+/).filter(Boolean) ?? [];
    return { publicUrl: url ? new URL(url) : null, isTrustedProxy: proxyAddress.compile(proxies) };
  } catch (error) {
    throw new Error(
      `NAMESAKE_TRUSTED_PROXIES must list addresses or ranges (${(error as Error).message}).`,
      {
        cause: error,
      },
    );
  }
}

/** How many automatic backups of each kind to keep. With 0, none is made. */
export function readBackupsKept(env: Environment): number {
  const text = env.NAMESAKE_BACKUPS_KEPT?.trim() || "7";
  if (/^\d+$/.test(text)) return Number(text);
  throw new Error("NAMESAKE_BACKUPS_KEPT must be a whole number. 0 turns automatic backups off.");
}

/** A setting that would fail at the first sign-in fails at the start instead. */
export function checkSignInSettings(env: Environment): void {
  if (env.NAMESAKE_SECRET && env.NAMESAKE_SECRET.length < 32) {
    throw new Error(
      "NAMESAKE_SECRET needs at least 32 characters. Leave it unset to have one made.",
    );
  }
  const signOn = ["NAMESAKE_OIDC_ISSUER", "NAMESAKE_OIDC_CLIENT_ID", "NAMESAKE_OIDC_CLIENT_SECRET"];
  const unset = signOn.filter((name) => !env[name]);
  if (unset.length === signOn.length) return;
  if (unset.length > 0) throw new Error(`Single sign-on also needs ${unset.join(" and ")}.`);
  if (!isWebAddress(env.NAMESAKE_OIDC_ISSUER ?? "")) {
    throw new Error("NAMESAKE_OIDC_ISSUER must be an address, such as https://login.example.edu.");
  }
  readSignOnRules(env);
}
