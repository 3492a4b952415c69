import { randomUUID } from "node:crypto";
import { once } from "node:events";
import http from "node:http";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";
import { encode } from "html-entities";
import * as jose from "jose";
import { TestCourse, type Activity } from "./course";
import { claim, launchClaims, TOOL, type Visit } from "./launch-claims";
import { PRODUCTS, SPEC, type Answer, type Call, type Member, type Product } from "./products";

// Making a key takes longer than most tests do.
let firstKey: Promise<jose.GenerateKeyPairResult> | undefined;

function formPage(action: string, fields: Record<string, string>): string {
  const inputs = Object.entries(fields).map(
    ([name, value]) => `<input type="hidden" name="${name}" value="${encode(value)}">`,
  );
  return `<form method="post" action="${encode(action)}">${inputs.join("")}</form>
    <script>document.forms[0].submit()</script>`;
}

/** A learning system on loopback, as strict and as odd as `product` is known to be. */
export class TestPlatform {
  readonly clientId = randomUUID();
  readonly courses: TestCourse[] = [];
  readonly calls: Call[] = [];
  /** Access tokens, with their scopes. */
  readonly tokens = new Map<string, string[]>();
  origin = "";
  /** The tool's origin, and what it registered. */
  tool = "";
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- as with JSON.parse
  registration: any;
  /** Its copy of the tool's keys, fetched once. */
  toolKeys?: jose.JSONWebKeySet;
  fetchToolKeys = async (): Promise<jose.JSONWebKeySet> =>
    (await fetch(`${this.tool}/api/lti/jwks`)).json();
  /** Old Canvas makes no column for a picked activity. */
  makesColumns = true;
  /** Answers in place of the platform, if it returns anything. */
  intercept?: (call: Call) => Answer | undefined | Promise<Answer | undefined>;
  key = { id: "first", pair: (firstKey ??= jose.generateKeyPair("RS256")) };
  private readonly logins = new Map<string, Visit>();
  private readonly server = http.createServer(async (request, response) => {
    const { method = "GET", url = "/", headers } = request;
    const call = { method, headers, url: new URL(url, this.origin), body: await text(request) };
    this.calls.push(call);
    const {
      status = 200,
      headers: more,
      body,
    } = await this.answer(call).catch((error): Answer => ({
      status: 400,
      body: { error: String(error) },
    }));
    const isPage = typeof body === "string";
    response.writeHead(status, {
      "content-type": isPage ? "text/html" : "application/json",
      ...more,
    });
    response.end(isPage ? body : JSON.stringify(body));
  });

  private constructor(readonly product: Product) {}

  /** It is at `localhost`, which to a browser is another site than 127.0.0.1. */
  static async start(product: Product, tool: string): Promise<TestPlatform> {
    const platform = new TestPlatform(product);
    await once(platform.server.listen(0, "127.0.0.1").unref(), "listening");
    const { port } = platform.server.address() as AddressInfo;
    return Object.assign(platform, { tool, origin: `http://localhost:${port}` });
  }

  stop(): void {
    this.server.close().closeAllConnections();
  }

  /** What an administrator would type into the tool. */
  get settings() {
    const { issuer, audience } = PRODUCTS[this.product];
    return {
      name: this.product,
      issuer: issuer ?? this.origin,
      clientId: this.clientId,
      audience,
      authorizationUrl: `${this.origin}/auth`,
      tokenUrl: `${this.origin}/token`,
      keysUrl: `${this.origin}/keys`,
    };
  }

  addCourse(title: string, members: Member[]): TestCourse {
    this.courses.push(new TestCourse(this.product, this.origin, title, members));
    return this.courses.at(-1) as TestCourse;
  }

  /** Activities get new ids and new columns, and keep what the tool put in them. */
  copyCourse(source: TestCourse, title: string, members: Member[]): TestCourse {
    const copy = this.addCourse(title, members);
    copy.copiedFrom = [source.id, ...source.copiedFrom];
    for (const activity of source.activities) {
      const [id, column] = [randomUUID(), source.columnOf(activity)];
      copy.activities.push({ ...activity, id });
      if (column) copy.addColumn({ ...column, resourceLinkId: id });
    }
    return copy;
  }

  loginFields(visit: Visit): Record<string, string> {
    const hint = JSON.stringify({ launch: randomUUID(), odd: "a+b &c" });
    this.logins.set(hint, visit);
    return {
      iss: this.settings.issuer,
      client_id: this.clientId,
      login_hint: visit.member.id,
      lti_message_hint: hint,
      target_link_uri: `${this.tool}/api/lti/launch`,
    };
  }

  /** The address of a course's page that frames the tool. */
  pageFor(visit: Visit): string {
    const start = `${this.origin}/start?${new URLSearchParams(this.loginFields(visit))}`;
    return `${this.origin}/frame?${new URLSearchParams({ src: start })}`;
  }

  registrationPage(link: string): string {
    const query = {
      openid_configuration: `${this.origin}/configuration`,
      registration_token: "once",
    };
    const src = `${link}?${new URLSearchParams(query)}`;
    return `${this.origin}/frame?${new URLSearchParams({ src })}`;
  }

  async idToken(visit: Visit, nonce: string, changes = {}): Promise<string> {
    return new jose.SignJWT({ ...launchClaims(this, visit, nonce), ...changes })
      .setProtectedHeader({ alg: "RS256", kid: this.key.id })
      .sign((await this.key.pair).privateKey);
  }

  private async fromTool(jwt: string | null, audience: string): Promise<jose.JWTPayload> {
    this.toolKeys ??= await this.fetchToolKeys();
    const { payload } = await jose.jwtVerify(jwt ?? "", jose.createLocalJWKSet(this.toolKeys), {
      issuer: this.clientId,
      audience,
      algorithms: ["RS256"],
      requiredClaims: ["exp"],
    });
    // Its clock is a little behind, and it takes nothing from the future.
    if (Number(payload.iat) > Date.now() / 1000 - 5) throw new Error("Issued in the future");
    if (typeof payload.aud !== "string") throw new Error("One audience only");
    return payload;
  }

  /** Takes the tool's answer to a pick, and adds the activity. */
  async takePick(jwt: string | null): Promise<Activity> {
    const payload = await this.fromTool(jwt, this.settings.issuer);
    const course = this.courses.find(({ id }) => id === payload[`${SPEC}/lti-dl/claim/data`]);
    const [{ type, url, title, custom, lineItem }] = JSON.parse(
      JSON.stringify(payload[`${SPEC}/lti-dl/claim/content_items`]),
    );
    const isResponse = payload[claim("message_type")] === "LtiDeepLinkingResponse";
    if (!course || !isResponse || !payload.nonce || payload[claim("deployment_id")] !== "1")
      throw new Error("Not a response to this request");
    if (type !== "ltiResourceLink" || new URL(url).search) throw new Error("Not a plain link");
    const activity = { id: randomUUID(), title, custom };
    course.activities.push(activity);
    if (lineItem && this.makesColumns)
      course.addColumn({ ...lineItem, resourceLinkId: activity.id });
    return activity;
  }

  private async authorize(query: URLSearchParams): Promise<Answer> {
    const hint = query.get("lti_message_hint") ?? "";
    const visit = this.logins.get(hint);
    if (this.product === "moodle") this.logins.delete(hint);
    const wanted = {
      scope: "openid",
      response_type: "id_token",
      response_mode: "form_post",
      prompt: "none",
      client_id: this.clientId,
      login_hint: visit?.member.id,
      redirect_uri: `${this.tool}/api/lti/launch`,
    };
    if (!visit || Object.entries(wanted).some(([name, value]) => query.get(name) !== value))
      return { status: 400, body: "Invalid request" };
    const id_token = await this.idToken(visit, query.get("nonce") ?? "");
    return { body: formPage(wanted.redirect_uri, { id_token, state: query.get("state") ?? "" }) };
  }

  private async grantToken(form: URLSearchParams): Promise<Answer> {
    const { audience, tokenUrl } = this.settings;
    const { sub, jti } = await this.fromTool(form.get("client_assertion"), audience ?? tokenUrl);
    if (sub !== this.clientId || !jti || form.get("grant_type") !== "client_credentials")
      throw new Error("invalid_client");
    const token = { access_token: randomUUID(), expires_in: 3600 };
    this.tokens.set(token.access_token, form.get("scope")?.split(" ") ?? []);
    return { body: this.product === "moodle" ? JSON.stringify(token) : token };
  }

  private register({ url, headers, body }: Call): Answer {
    if (headers.authorization !== "Bearer once") return { status: 401 };
    const { issuer, audience, authorizationUrl, tokenUrl, keysUrl } = this.settings;
    if (url.pathname === "/configuration") {
      const offered = {
        issuer,
        authorization_endpoint: authorizationUrl,
        token_endpoint: tokenUrl,
        jwks_uri: keysUrl,
        registration_endpoint: `${this.origin}/register`,
        authorization_server: audience ?? undefined,
        [`${SPEC}/lti-platform-configuration`]: { product_family_code: this.product },
      };
      return { body: offered };
    }
    this.registration = JSON.parse(body);
    if (this.registration[TOOL].domain !== new URL(this.tool).host) return { status: 400 };
    const deployment = PRODUCTS[this.product].namesDeployment ? { deployment_id: "1" } : {};
    return { body: { client_id: this.clientId, [TOOL]: deployment } };
  }

  private async answer(call: Call): Promise<Answer> {
    const intercepted = await this.intercept?.(call);
    if (intercepted) return intercepted;
    const { pathname, searchParams: query } = call.url;
    if (["node", "undefined"].includes(String(call.headers["user-agent"]))) return { status: 403 };
    switch (pathname) {
      case "/keys": {
        const key = {
          ...(await jose.exportJWK((await this.key.pair).publicKey)),
          kid: this.key.id,
        };
        return {
          body: { keys: [this.product === "brightspace" ? key : { ...key, alg: "RS256" }] },
        };
      }
      case "/configuration":
      case "/register":
        return this.register(call);
      case "/frame":
        return {
          body: `<title>Course</title><body style="margin: 0">
            <iframe title="Tool" src="${encode(query.get("src"))}" style="width: 100%; height: 99vh; border: 0"></iframe>
            <script>onmessage = ({ data }) => { if (data.subject === "org.imsglobal.lti.close") document.title = "Closed" }</script>`,
        };
      case "/start":
        return { body: formPage(`${this.tool}/api/lti/login`, Object.fromEntries(query)) };
      case "/auth":
        return this.authorize(query);
      case "/token":
        return this.grantToken(new URLSearchParams(call.body));
      case "/picked": {
        const { title } = await this.takePick(new URLSearchParams(call.body).get("JWT"));
        return { body: `<p>Added ${encode(title)}</p>` };
      }
    }
    const course = this.courses.find(({ id }) => pathname.startsWith(`/courses/${id}/`));
    const scopes = this.tokens.get(String(call.headers.authorization).replace("Bearer ", ""));
    return course && scopes ? course.answer(call, scopes) : { status: course ? 401 : 404 };
  }
}
