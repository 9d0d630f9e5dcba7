import type { SinkEntry } from "../config/catalogue-format.ts";

const module = "global";
const use = "assignment";
const JSX = ["react", "preact"];
const ANGULAR = { module: "@angular/platform-browser", on: "DomSanitizer" };
const JQUERY = { module: "jquery", on: "JQuery" };
const AS_TEXT = "Insert it as text or pass it through `DOMPurify.sanitize`";

export const DOM_SINKS: readonly SinkEntry[] = (
  [
    { module, on: ["Element", "ShadowRoot"], name: ["innerHTML", "outerHTML"], use, untyped: "*" },
    { module, on: "Element", name: "insertAdjacentHTML", argument: 1, untyped: "*" },
    { module, on: ["Element", "ShadowRoot"], name: "setHTMLUnsafe" },
    { module, on: "Document", name: "parseHTMLUnsafe" },
    { module, on: "HTMLIFrameElement", name: "srcdoc", use },
    { module, on: "Document", name: ["write", "writeln"], argument: "all" },
    { module, on: "Range", name: "createContextualFragment" },
    { module: JSX, name: "dangerouslySetInnerHTML", use: "property", property: "__html", untyped: "*" },
    { module: JSX, on: "iframe", name: "srcDoc", use: "property" },
    {
      ...JQUERY,
      name: ["html", "append", "prepend", "before", "after", "replaceWith"],
      argument: "all",
      when: "string",
    },
    { ...JQUERY, name: ["wrap", "wrapAll", "wrapInner"], when: "html-if-markup" },
    { module: ["jquery", module], name: ["default", "$", "jQuery"], when: "html-if-markup" },
    { module: ["jquery", module], name: ["default", "$", "jQuery"], when: "html-if-sniffed", reports: "untrusted" },
    { ...ANGULAR, name: "bypassSecurityTrustHtml" },
    { ...ANGULAR, name: "bypassSecurityTrustStyle", reports: "untrusted" },
    { module: ["lit", "lit-html"], name: ["unsafeHTML", "unsafeSVG", "unsafeStatic"] },
  ] as const
).map((target): SinkEntry => ({ kind: "html", ...target, remedy: AS_TEXT }));

export const NAVIGATION_SINKS: readonly SinkEntry[] = (
  [
    { module, on: "Location", name: ["href", "host", "hostname"], use },
    { module, on: "Location", name: ["assign", "replace"] },
    { module, name: "location", use },
    { module, on: ["Window", "Document"], name: "location", use },
    { module, name: "open" },
    { module, on: "Navigator", name: "sendBeacon" },
    { module: "next", on: ["AppRouterInstance", "NextRouter"], name: ["push", "replace"] },
    { module: "jquery", on: "JQueryStatic", name: ["ajax", "get", "post", "getJSON"], property: "url" },
    { module, on: "XMLHttpRequest", name: "open", argument: 1 },
    { ...ANGULAR, name: ["bypassSecurityTrustUrl", "bypassSecurityTrustResourceUrl"] },
  ] as const
).map((target): SinkEntry => ({ kind: "url", ...target }));
