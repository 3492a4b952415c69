import pg from "pg";

export type SessionSettings = Record<string, string>;

export interface DatabaseUrl {
  /** The address without what a pooler would refuse at start-up. */
  connectionString: string;
  /** What the address asked for, to be set once connected. Names are in lower case. */
  settings: SessionSettings;
  schema: string | undefined;
}

/** The driver would send these at start-up. */
const TIMEOUTS = ["statement_timeout", "lock_timeout", "idle_in_transaction_session_timeout"];

/** In `options`, spaces part the words unless a backslash stands before them. */
const OPTION = /(?<=^|\s)(?:-c\s*|--)([\w.-]+)=((?:\\.|[^\s\\])*)/g;

/**
 * PgBouncer refuses start-up parameters that it does not know, so settings are taken out of the
 * address. The rest stays as written, since the driver has its own rules for decoding it.
 */
export function readDatabaseUrl(url: string): DatabaseUrl {
  const [, base = url, query = ""] = /^([^?]*)\?(.*)$/s.exec(url) ?? [];
  const followsLibpq = new URLSearchParams(query).get("uselibpqcompat") === "true";
  const settings: SessionSettings = {};
  let schema: string | undefined;

  const kept = query.split("&").flatMap((pair) => {
    const [name = "", value = ""] = [...new URLSearchParams(pair)][0] ?? [];
    if (name === "schema") schema = value || undefined;
    else if (TIMEOUTS.includes(name)) settings[name] = value;
    else if (name === "options") {
      for (const [, setting = "", text = ""] of value.matchAll(OPTION))
        settings[setting.toLowerCase().replaceAll("-", "_")] = text.replace(/\\(.)/g, "$1");
      // Some hosts route a connection by other words here.
      const rest = value.replace(OPTION, "").trim();
      if (rest) return [`options=${encodeURIComponent(rest)}`];
    } else if (name === "sslmode" && /^(prefer|require|verify-ca)$/.test(value) && !followsLibpq) {
      // The driver takes them so today, and warns that a later version will check less.
      return ["sslmode=verify-full"];
    } else if (pair) return [pair];
    return [];
  });
  if (schema) settings.search_path = pg.escapeIdentifier(schema);
  return {
    connectionString: kept.length > 0 ? `${base}?${kept.join("&")}` : base,
    settings,
    schema,
  };
}

export function withSchema(url: string, schema: string): string {
  return `${url}${url.includes("?") ? "&" : "?"}schema=${encodeURIComponent(schema)}`;
}
