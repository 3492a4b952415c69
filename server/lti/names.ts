const SPEC = "https://purl.imsglobal.org/spec";

export const CLAIM = {
  messageType: `${SPEC}/lti/claim/message_type`,
  version: `${SPEC}/lti/claim/version`,
  deployment: `${SPEC}/lti/claim/deployment_id`,
  target: `${SPEC}/lti/claim/target_link_uri`,
  roles: `${SPEC}/lti/claim/roles`,
  context: `${SPEC}/lti/claim/context`,
  resourceLink: `${SPEC}/lti/claim/resource_link`,
  custom: `${SPEC}/lti/claim/custom`,
  lis: `${SPEC}/lti/claim/lis`,
  ext: `${SPEC}/lti/claim/ext`,
  platform: `${SPEC}/lti/claim/tool_platform`,
  picking: `${SPEC}/lti-dl/claim/deep_linking_settings`,
  pickingData: `${SPEC}/lti-dl/claim/data`,
  picked: `${SPEC}/lti-dl/claim/content_items`,
  grades: `${SPEC}/lti-ags/claim/endpoint`,
  roster: `${SPEC}/lti-nrps/claim/namesroleservice`,
  toolConfiguration: `${SPEC}/lti-tool-configuration`,
  platformConfiguration: `${SPEC}/lti-platform-configuration`,
} as const;

export const SCOPE = {
  lineItems: `${SPEC}/lti-ags/scope/lineitem`,
  score: `${SPEC}/lti-ags/scope/score`,
  roster: `${SPEC}/lti-nrps/scope/contextmembership.readonly`,
} as const;

export const MEDIA = {
  lineItems: "application/vnd.ims.lis.v2.lineitemcontainer+json",
  lineItem: "application/vnd.ims.lis.v2.lineitem+json",
  score: "application/vnd.ims.lis.v1.score+json",
  roster: "application/vnd.ims.lti-nrps.v2.membershipcontainer+json",
} as const;

export const VERSION = "1.3.0";
