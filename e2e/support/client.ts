export interface Client {
  /** Follows no redirect. A `body` that is no text is sent as JSON. */
  send(method: string, path: string, body?: unknown, headers?: object): Promise<Response>;
  /** The reply's JSON. It throws if the request is refused. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- as with Response#json
  json(method: string, path: string, body?: unknown): Promise<any>;
  cookie: string;
}

/** A program that calls the server with someone's cookie. */
export function clientFor(cookie: string, url = process.env.E2E_URL): Client {
  const send: Client["send"] = (method, path, body, headers) =>
    fetch(url + path, {
      method,
      redirect: "manual",
      headers: { cookie, ...headers },
      body: typeof body === "string" || body === undefined ? body : JSON.stringify(body),
    });
  return {
    cookie,
    send,
    async json(method, path, body) {
      const response = await send(method, path, body);
      if (!response.ok)
        throw new Error(`${method} ${path} gave ${response.status}: ${await response.text()}`);
      return response.json();
    },
  };
}

export function clientOf({ session }: { session: string }, url?: string): Client {
  return clientFor(`namesake.session=${session}`, url);
}
