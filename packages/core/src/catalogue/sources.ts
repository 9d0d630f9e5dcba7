import type { SourceEntry } from "../config/catalogue-format.ts";
import { EXPRESS } from "./server.ts";

const untyped = ["req", "request", "@Req", "@Request"];
const EXPRESS_REQUEST = { module: EXPRESS, on: "Request", untyped };
const INCOMING = { module: ["node:http", "node:http2"], on: ["IncomingMessage", "Http2ServerRequest"], untyped };
const FASTIFY = { module: "fastify", on: "FastifyRequest" };
const KOA = { module: "koa", on: "ContextDelegatedRequest", untyped: "ctx" };
const HONO = { module: "hono", on: "HonoRequest", untyped: "c.req" };
const NEST = { use: "decorator", pipeMethod: "transform" } as const;
const FETCH = { module: "global", on: "Request" };
const HTTP_METHODS = ["GET", "POST", "PUT", "PATCH", "DELETE", "HEAD", "OPTIONS"];
const LAMBDA_EVENTS = [
  ...["APIGatewayProxyEventBase", "APIGatewayProxyEventV2WithRequestContext", "ALBEvent"],
  ...["APIGatewayProxyWebsocketEventV2WithRequestContext"],
];

const REQUESTS: readonly SourceEntry[] = [
  { ...EXPRESS_REQUEST, name: ["query", "params", "body", "cookies", "signedCookies"], isObject: true },
  { ...EXPRESS_REQUEST, name: ["hostname", "host", "subdomains"] },
  { ...EXPRESS_REQUEST, name: ["originalUrl", "path"], ownUrl: true },
  { ...EXPRESS_REQUEST, name: ["get", "header", "param"], use: "call" },
  { module: "multer", on: "File", name: "originalname" },
  { ...INCOMING, name: ["headers", "rawHeaders", "headersDistinct"], isObject: true },
  { ...INCOMING, name: "[Symbol.asyncIterator]" },
  { ...INCOMING, name: "url", ownUrl: true },
  { ...INCOMING, name: ["on", "once"], use: "callback" },
  { ...INCOMING, name: "read", use: "call" },
  { ...FASTIFY, name: "query", isObject: true, validatedBy: ["schema.querystring", "schema.query"] },
  ...["params", "body", "headers"].map((name) => ({ ...FASTIFY, name, isObject: true, validatedBy: `schema.${name}` })),
  { ...FASTIFY, name: ["cookies", "hostname", "host"] },
  { ...FASTIFY, name: ["url", "originalUrl"], ownUrl: true },
  { ...KOA, name: ["query", "headers", "header", "params"], isObject: true },
  { ...KOA, name: ["querystring", "host", "hostname"] },
  { ...KOA, name: ["url", "originalUrl", "href", "path", "search", "URL"], ownUrl: true },
  { ...KOA, name: "get", use: "call" },
  { module: "koa", on: "Request", name: "body", untyped: "ctx.request", isObject: true },
  { module: "cookies", on: "Cookies", name: "get", use: "call" },
  { ...HONO, name: ["query", "queries", "param", "header", "json", "text", "parseBody", "formData"], use: "call" },
  { ...HONO, name: ["blob", "arrayBuffer"], use: "call" },
  { ...HONO, name: "valid", use: "call", validated: true },
  { ...HONO, name: ["url", "path"], ownUrl: true },
  { module: "hono", name: "getCookie", use: "call" },
  { ...NEST, module: "@nestjs/common", name: ["Query", "Param", "Body", "Headers", "HostParam", "RawBody"] },
  { ...NEST, module: "@nestjs/graphql", name: "Args", validated: true },
  { ...NEST, module: "@nestjs/websockets", name: "MessageBody" },
  { ...FETCH, name: ["json", "text", "formData", "blob", "arrayBuffer"], use: "call", untyped },
  { ...FETCH, name: ["headers", "body"] },
  { ...FETCH, name: "url", ownUrl: true },
  { module: "next", on: "NextRequest", name: "cookies" },
  { module: "next", on: "NextRequest", name: "nextUrl", ownUrl: true },
  {
    module: "next",
    on: ["NextApiRequest", "GetServerSidePropsContext"],
    name: ["query", "params", "body", "cookies"],
    isObject: true,
  },
  { module: "next", name: ["headers", "cookies"], use: "call" },
  {
    module: "./**/app/**/{page,layout,route}.*",
    name: ["default", "generateMetadata", ...HTTP_METHODS],
    use: "parameter",
    property: ["params", "searchParams"],
  },
  { module: "*", name: "use server", use: "directive" },
  {
    module: "aws-lambda",
    on: LAMBDA_EVENTS,
    name: ["body", "headers", "multiValueHeaders", "cookies", "path", "rawPath"],
  },
  { module: "aws-lambda", on: LAMBDA_EVENTS, name: ["body", "headers"], untyped: "event" },
  { module: "aws-lambda", on: "CloudFrontRequest", name: ["uri", "querystring", "headers", "body"] },
  {
    module: "aws-lambda",
    on: LAMBDA_EVENTS,
    name: ["queryStringParameters", "multiValueQueryStringParameters", "pathParameters", "rawQueryString"],
    untyped: "*",
  },
];

const module = "global";
const ADDRESS = "the page's address";

export const SOURCES: readonly SourceEntry[] = [
  ...REQUESTS.map((entry) => ({ ...entry, from: "the request" })),
  { module: "aws-lambda", on: "SQSRecord", name: ["body", "messageAttributes"], from: "a Lambda event" },
  { module: "aws-lambda", on: "SNSMessage", name: ["Message", "Subject"], from: "a Lambda event" },
  { module: "aws-lambda", on: "S3EventRecord", name: "s3", from: "a Lambda event" },
  { module, on: "HashChangeEvent", name: ["newURL", "oldURL"], from: ADDRESS, ownUrl: true },
  { module, on: "Location", name: ["href", "search", "hash", "pathname"], from: ADDRESS, ownUrl: true },
  { module, on: "Location", name: "toString", use: "call", from: ADDRESS, ownUrl: true },
  { module, on: "Document", name: ["URL", "documentURI"], from: ADDRESS, ownUrl: true },
  { module, on: "Document", name: "referrer", from: ADDRESS },
  { module, on: "Document", name: "cookie", from: "a cookie" },
  { module, on: "MessageEvent", name: "data", from: "a message event" },
  { module, on: ["HTMLInputElement", "HTMLTextAreaElement", "HTMLSelectElement"], name: "value", from: "a form field" },
  { module, on: "FormData", name: ["get", "getAll", "entries", "values"], use: "call", from: "a form field" },
  { module: "jquery", on: "JQuery", name: "val", use: "call", from: "a form field" },
  {
    module: ["next", "react-router", "react-router-dom"],
    name: ["useSearchParams", "useParams"],
    use: "call",
    from: ADDRESS,
  },
  { module: "next", on: "NextRouter", name: "query", from: ADDRESS },
];
