import { hashOf } from "../../accounts/random-secrets";
import { db } from "../../database/client";
import type { LtiPlatform } from "../../database/generated/client";
import { toolAddresses } from "../tool";
import { Refusal } from "./refusals";

const LOGIN_FIELDS = ["iss", "login_hint", "lti_message_hint", "client_id", "lti_deployment_id"];

/** The fields of a login that we use, which are all that is passed from one step to the next. */
export function loginFields(given: { get(name: string): string | null }): URLSearchParams {
  return new URLSearchParams(
    LOGIN_FIELDS.flatMap((name) => {
      const value = given.get(name);
      return value === null ? [] : [[name, value]];
    }),
  );
}

/** Hosted platforms share an issuer, and need not send the client id that tells them apart. */
export async function platformOfLogin(fields: URLSearchParams): Promise<LtiPlatform> {
  const issuer = fields.get("iss");
  if (!issuer || !fields.get("login_hint")) throw new Refusal("incomplete");
  const clientId = fields.get("client_id") || undefined;
  const found = await db().ltiPlatform.findMany({ where: { issuer, clientId } });
  const deployed = found.filter(({ deploymentIds }) =>
    deploymentIds.includes(fields.get("lti_deployment_id") ?? ""),
  );
  const [platform, rival] = found.length > 1 ? deployed : found;
  if (!platform || rival) throw new Refusal("unknown-platform");
  return platform;
}

/** The nonce follows from the state, so nothing is stored until a signed launch arrives. */
export function authorizationAddress(
  platform: LtiPlatform,
  fields: URLSearchParams,
  state: string,
  site: string,
): string {
  const url = new URL(platform.authorizationUrl);
  const query = {
    scope: "openid",
    response_type: "id_token",
    response_mode: "form_post",
    prompt: "none",
    client_id: platform.clientId,
    redirect_uri: toolAddresses(site).launch,
    state,
    nonce: hashOf(state),
    login_hint: fields.get("login_hint"),
    lti_message_hint: fields.get("lti_message_hint"),
  };
  for (const [name, value] of Object.entries(query))
    if (value !== null) url.searchParams.set(name, value);
  return url.href;
}
