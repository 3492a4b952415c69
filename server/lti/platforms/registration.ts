import { z } from "zod";
import { deadLink } from "../../accounts/links";
import { db } from "../../database/client";
import { conflict, invalid } from "../../http/errors";
import { log } from "../../operations/log";
import { CLAIM, SCOPE } from "../names";
import { CUSTOM_PARAMETERS, toolAddresses } from "../tool";
import { safeOrigin, safeOrigins } from "./addresses";
import { callPlatform, PlatformError, readReply } from "./call";
import { invitationState, spendInvitation } from "./invitations";

export const registrationRequest = z.object({
  configurationUrl: z
    .string("Paste this link into your learning system.")
    .refine(safeOrigin, "The learning system must have an address that begins with https."),
  registrationToken: z
    .string()
    .regex(/^[\x21-\x7e]*$/, "The registration token is damaged.")
    .optional(),
  /** The page that framed ours. Hosted Canvas has its endpoints elsewhere. */
  site: z.string().optional(),
});

const address = z.string().refine(safeOrigin);

const platformConfiguration = z.object({
  issuer: z.string().min(1).max(1000),
  authorization_endpoint: address,
  token_endpoint: address,
  jwks_uri: address,
  registration_endpoint: address,
  authorization_server: z.string().nullish(),
  scopes_supported: z.array(z.string()).nullish(),
  [CLAIM.platformConfiguration]: z.object({ product_family_code: z.string().nullish() }).nullish(),
});

const id = z.union([z.string().min(1).max(1000), z.number().transform(String)]);

const registered = z.object({
  client_id: id,
  [CLAIM.toolConfiguration]: z.object({ deployment_id: id.nullish() }).nullish(),
});

function toolConfiguration(site: string, offered: z.infer<typeof platformConfiguration>): object {
  const { login, launch, keys } = toolAddresses(site);
  const isCanvas = offered[CLAIM.platformConfiguration]?.product_family_code === "canvas";
  const scopes = Object.values(SCOPE).filter(
    (scope) => offered.scopes_supported?.includes(scope) ?? true,
  );
  const picking = { type: "LtiDeepLinkingRequest", target_link_uri: launch, label: "Namesake" };
  return {
    application_type: "web",
    response_types: ["id_token"],
    grant_types: ["implicit", "client_credentials"],
    token_endpoint_auth_method: "private_key_jwt",
    initiate_login_uri: login,
    redirect_uris: [launch],
    jwks_uri: keys,
    client_name: "Namesake",
    scope: scopes.join(" "),
    [CLAIM.toolConfiguration]: {
      // Moodle needs the port.
      domain: new URL(site).host,
      target_link_uri: launch,
      description: "Exercises on Python’s names and objects",
      claims: ["iss", "sub", "name", "given_name", "family_name", "email"],
      custom_parameters: CUSTOM_PARAMETERS,
      messages: [
        isCanvas ? { ...picking, placements: ["assignment_selection", "link_selection"] } : picking,
      ],
      ...(isCanvas && { "https://canvas.instructure.com/lti/privacy_level": "public" }),
    },
  };
}

async function negotiate(request: z.infer<typeof registrationRequest>, site: string) {
  const { configurationUrl, registrationToken } = request;
  const headers: Record<string, string> = registrationToken
    ? { authorization: `Bearer ${registrationToken}` }
    : {};
  const offered = readReply(
    platformConfiguration,
    await callPlatform(safeOrigins([configurationUrl]), configurationUrl, { headers }),
    "an LTI 1.3 configuration with https addresses",
  );
  const endpoint = offered.registration_endpoint;
  const reply = await callPlatform(safeOrigins([endpoint]), endpoint, {
    method: "POST",
    headers: { ...headers, "content-type": "application/json" },
    body: JSON.stringify(toolConfiguration(site, offered)),
  });
  return { offered, given: readReply(registered, reply, "a registration") };
}

/** Dynamic registration. Nothing is called without a good link, and a failure leaves it good. */
export async function registerPlatform(
  token: string,
  request: z.infer<typeof registrationRequest>,
  site: string,
  now: Date,
): Promise<{ name: string }> {
  if ((await invitationState(token, now)) !== "open") throw deadLink();
  const { offered, given } = await negotiate(request, site).catch((error: unknown) => {
    throw error instanceof PlatformError ? invalid(error.message) : error;
  });
  const deploymentId = given[CLAIM.toolConfiguration]?.deployment_id;
  const identity = { issuer: offered.issuer, clientId: given.client_id };
  const addresses = {
    authorizationUrl: offered.authorization_endpoint,
    tokenUrl: offered.token_endpoint,
    keysUrl: offered.jwks_uri,
  };
  const sites = safeOrigins([request.site, request.configurationUrl]);
  return db().$transaction(async (tx) => {
    if (!(await spendInvitation(tx, token, now))) throw deadLink();
    const known = await tx.ltiPlatform.findUnique({ where: { issuer_clientId: identity } });
    // Moodle registers again to update a tool. Other keys would let a stranger be its people.
    if (known && known.keysUrl !== addresses.keysUrl)
      throw conflict("That issuer and client id are connected already, with other keys.");
    const product = offered[CLAIM.platformConfiguration]?.product_family_code?.toLowerCase();
    const { id: platformId, name } =
      known ??
      (await tx.ltiPlatform.create({
        data: {
          ...identity,
          ...addresses,
          sites,
          product,
          name: new URL(sites[0] ?? request.configurationUrl).host,
          // Canvas names a bare host there, and wants the token's address as the audience.
          audience: safeOrigin(offered.authorization_server) && offered.authorization_server,
          deploymentIds: deploymentId ? [deploymentId] : [],
        },
      }));
    log.info({ platformId }, "learning system connected");
    return { name };
  });
}
