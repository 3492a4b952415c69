import { request, RequestError } from "@/components/ui/request";

const BUSY_TRIES = 6;

/** A lecture hall signs in at one moment. Those who are told to wait come back, not all at once. */
async function patiently<Reply>(send: () => Promise<Reply>): Promise<Reply> {
  for (let tries = 1; ; tries++) {
    try {
      return await send();
    } catch (error) {
      if (!(error instanceof RequestError && error.status === 503) || tries === BUSY_TRIES)
        throw error;
      await new Promise((resolve) => setTimeout(resolve, 1000 * tries * (0.5 + Math.random())));
    }
  }
}

/** Posts to next-auth and goes where it says. Its own client would weigh on every page. */
export async function authAction(
  action: "callback/credentials" | "signin/oidc" | "signout",
  fields: { callbackUrl: string } & Record<string, string>,
): Promise<void> {
  const { csrfToken } = await patiently(() =>
    request<{ csrfToken: string }>("GET", "/api/auth/csrf"),
  );
  const form = new URLSearchParams({ ...fields, csrfToken, json: "true" });
  const body = new Blob([form.toString()], { type: "application/x-www-form-urlencoded" });
  const { url } = await patiently(() =>
    request<{ url: string }>("POST", `/api/auth/${action}`, body),
  );
  if (url.endsWith("?csrf=true"))
    throw new RequestError(403, "Allow cookies for this site, then try again.");
  // A whole load, so that nothing of the last person stays in the page's memory. The path is used
  // where it can be, because a proxy may hide the site's real address from the server.
  location.assign(action === "signin/oidc" ? url : fields.callbackUrl);
}
