type Environment = Record<string, string | undefined>;

export interface SignOnRules {
  /** Whether to believe an address of which the provider says nothing. */
  trustsAddresses: boolean;
  /** Only verified addresses in these may sign on. With none, anyone may. */
  domains: string[];
  /** What the provider is to ask of someone whom it already knows. */
  prompt: "login" | "select_account" | null;
}

/** Entra's issuers for every organisation at once, and for personal accounts. */
const MANY_TENANTS =
  /^https?:\/\/[^/]+\/(common|organizations|consumers|9188040d-6c67-4c5b-b112-36a304b66dad)(\/|$)/i;
const DOMAIN = /^[\p{L}\p{N}-]+(\.[\p{L}\p{N}-]+)+$/u;

export const isGoogle = (issuer: string): boolean =>
  /^(https:\/\/)?accounts\.google\.com\/*$/i.test(issuer);

function readPrompt(env: Environment): SignOnRules["prompt"] {
  // Google does not offer `login`.
  const usual = isGoogle(env.NAMESAKE_OIDC_ISSUER ?? "") ? "select_account" : "login";
  const prompt = env.NAMESAKE_OIDC_PROMPT?.trim().toLowerCase() || usual;
  if (prompt === "login" || prompt === "select_account") return prompt;
  if (prompt === "off") return null;
  throw new Error("NAMESAKE_OIDC_PROMPT must be login, select_account or off.");
}

/** Throws for a setting that is wrong or unsafe. */
export function readSignOnRules(env: Environment): SignOnRules {
  const trustsAddresses = env.NAMESAKE_OIDC_TRUST_EMAIL === "true";
  if (trustsAddresses && MANY_TENANTS.test(env.NAMESAKE_OIDC_ISSUER ?? "")) {
    throw new Error(
      "NAMESAKE_OIDC_TRUST_EMAIL is unsafe with a multi-tenant issuer, where anyone can make a tenant and claim any address. " +
        "Put your own tenant's id in NAMESAKE_OIDC_ISSUER, or unset it and have Entra send the claim xms_edov.",
    );
  }
  const domains = (env.NAMESAKE_OIDC_DOMAINS ?? "")
    .toLowerCase()
    .split(/[\s,;]+/)
    .filter(Boolean)
    .map((domain) => domain.replace(/^@/, ""));
  const wrong = domains.find((domain) => !DOMAIN.test(domain));
  if (wrong !== undefined) {
    throw new Error(
      `NAMESAKE_OIDC_DOMAINS must list whole domains, such as example.edu, and "${wrong}" is not one.`,
    );
  }
  return { trustsAddresses, domains, prompt: readPrompt(env) };
}
