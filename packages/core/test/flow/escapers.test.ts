import { describeCases } from "./cases.ts";

// A line that ends in `// ?` is accepted by `recommended`, and one that ends in `// !` is not.
const r = (parts) => parts.raw[0].replaceAll("´", "`").replaceAll("#{", "${");
const USES = `import { dirty, html, open, run, sql } from "./sinks";\n`;

describeCases("an escaper is judged by its body", "no-raw-sink", {
  "sinks.ts": r`
    export const dirty = location.hash;
    /** @sink html text */ export declare function html(text: string): void;
    /** @sink sql text */ export declare function sql(text: string): void;
    /** @sink shell text */ export declare function run(text: string): void;
    /** @sink path text */ export declare function open(text: string): void;`,

  "tables.ts": r`
    export const SIGNS = /[&<>"']/g;
    export const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;", "'": "&#39;" };
    export const CHANGED: Record<string, string> = { "<": "&lt;" };
    export const forget = () => delete CHANGED["<"];
    export const NOT_A_LETTER = new RegExp("[^" + "a-z]", "g");`,

  "chained replaces.ts":
    USES +
    r`
    const chain = (s: string) => s.replace(/&/g, "&amp;").replace(/</g, "&lt;").replace(/>/g, "&gt;");
    html(chain(dirty)); // ?
    html(´<p>Don't #{chain(dirty)}</p>´); // ?
    html(´<a title="#{chain(dirty)}">´); // !
    html(´<a title=#{chain(dirty)}>´); // !
    html(´<script>go('#{chain(dirty)}')</script>´); // !
    function steps(input: unknown) {
      let s = String(input);
      s = s.replaceAll('"', "&quot;");
      s = s.split("<").join("&lt;");
      const last = s.replace(/>/g, "&gt;");
      return last;
    }
    html(´<a title="#{steps(dirty)}">#{steps(dirty)}</a>´); // ?
    html(´<a title='#{steps(dirty)}'>´); // !
    const quotes = (s: string) => s.replace(/"/g, "&quot;");
    html(´<a title="#{quotes(chain(dirty))}">#{chain(quotes(dirty))}</a>´); // ?
    html(dirty.replace("<", "&lt;")); // !
    html(dirty.replace(/<script>/gi, "")); // !
    html(dirty.replace(/<[^>]*>/g, "")); // !
    html(chain(dirty).replace(/&lt;/g, "<")); // !
    html(chain(dirty).replace(/\n/g, "<br>").slice(0, 80)); // ?
    html(chain(dirty).replace(/\*(\w+)\*/g, (_, word) => ´<b>#{word}</b>´)); // ?
    const PAIRS: [RegExp, string][] = [[/&/g, "&amp;"], [/</g, "&lt;"]];
    html(PAIRS.reduce((s, [from, to]) => s.replace(from, to), dirty)); // ?
    html([[/&/g, "&amp;"] as const].reduce((s, [from, to]) => s.replace(from, to), dirty)); // !
    function byRows(s: string) {
      for (const [from, to] of Object.entries({ "<": "&lt;", '"': "&quot;" })) s = s.replaceAll(from, to);
      return s;
    }
    html(´<a title="#{byRows(dirty)}">´); // ?
    html(´<a title='#{byRows(dirty)}'>´); // !
    const sometimes = (s: string, isOn: boolean) => (isOn ? chain(s) : s);
    html(sometimes(dirty, dirty.length > 3)); // !`,

  "callbacks.ts":
    USES +
    r`
    import { CHANGED, ENTITIES, SIGNS } from "./tables";
    const LOCAL = new Map([["<", "&lt;"], ["'", "&#39;"]]);
    const PARTIAL: Record<string, string> = { "&": "&amp;", ">": "&gt;" };
    html(´<a title='#{dirty.replace(SIGNS, (c) => ENTITIES[c]!)}'>´); // ?
    html(dirty.replace(/[<']/g, (c) => LOCAL.get(c) ?? c)); // ?
    html(dirty.replace(/([<>])/g, (_, c: string) => ({ "<": "&lt;", ">": "&gt;" })[c] || c)); // ?
    html(dirty.replace(/[^\w ]/g, (c) => "&#x" + c.charCodeAt(0).toString(16).padStart(2, "0") + ";")); // ?
    html(dirty.replace(/[^]/gu, (c) => ENTITIES[c] ?? c)); // ?
    function entity(c: string) {
      switch (c) {
        case "<": return "&lt;";
        case "&": return "&amp;";
        default: return c;
      }
    }
    html(dirty.replace(/[<&]/g, entity)); // ?
    class Page {
      private static readonly SIGNS = /[<&]/g;
      private readonly signs = /[<&]/g;
      static text(s: string) { return s.replace(Page.SIGNS, entity); }
      text(s: string) { return s.replace(this.signs, entity); }
    }
    html(Page.text(dirty) + new Page().text(dirty)); // ?
    class Mailer {
      private readonly entities: Record<string, string> = { "<": "&lt;" };
      private escape(s: string) { return s.replace(/[<>]/g, (c) => this.entities[c] ?? c); }
      send() { html(this.escape(dirty)); } // ?
    }
    html(dirty.replace(SIGNS, (c) => c)); // !
    html(dirty.replace(SIGNS, (c) => "\\" + c)); // !
    html(dirty.replace(SIGNS, (c) => PARTIAL[c] ?? c)); // !
    html(dirty.replace(SIGNS, (c) => CHANGED[c] ?? c)); // !
    html(dirty.replace(SIGNS, (c, at: number) => (at > 0 ? c : ""))); // !
    html(dirty.replace(/[^\w ]/g, (c) => (c === "<" ? "&lt;" : c.normalize("NFKC")))); // !
    let calls = 0;
    html(dirty.replace(SIGNS, (c) => (calls++ > 200 ? c : ""))); // !`,

  "character by character.ts":
    USES +
    r`
    import { ENTITIES } from "./tables";
    html([...dirty].map((c) => ENTITIES[c] ?? c).join("")); // ?
    html(Array.from(dirty, (c) => (c in ENTITIES ? ENTITIES[c] : c)).join("")); // ?
    html(dirty.split("").filter((c) => !"<>".includes(c)).join("")); // ?
    html([...dirty].map((c) => c).join("")); // !
    html([...dirty].map((c) => ENTITIES[c] ?? c).join("<")); // !
    html([...dirty.split(",")].map((c) => ENTITIES[c] ?? c).join("")); // !
    function byTable(s: string) {
      let out = "";
      for (const c of s) out += ENTITIES[c] ?? c;
      return out;
    }
    html(´<a title="#{byTable(dirty)}">´); // ?
    function bySwitch(s: string) {
      const parts: string[] = [];
      for (let i = 0; i < s.length; i++) {
        switch (s.charCodeAt(i)) {
          case 60: parts.push("&lt;"); break;
          default: parts.push(s[i]!);
        }
      }
      return parts.join("");
    }
    html(bySwitch(dirty)); // ?
    function fallsThrough(s: string) {
      let out = "";
      for (const c of s) {
        if (c === "<") out += "&lt;";
        out += c;
      }
      return out;
    }
    html(fallsThrough(dirty)); // !
    function backslashed(s: string) {
      let out = "";
      for (let i = 0; i < s.length; i += 1) {
        const c = s.charAt(i);
        if ("\\^$.*+?()[]{}|".includes(c)) out = out + "\\";
        out += c;
      }
      return out;
    }
    new RegExp(backslashed(dirty)); // ?
    function backslashedIfNoLetter(s: string) {
      let out = "";
      for (const c of s) {
        if (/\W/.test(c)) out += "\\";
        out += c;
      }
      return out;
    }
    new RegExp(backslashedIfNoLetter(dirty)); // ?
    function word(s: string) {
      let out = "'";
      [...s].forEach((c) => { out += c === "'" ? "'\\''" : c; });
      out += "'";
      return out;
    }
    run("ls " + word(dirty)); // ?
    function withTail(s: string) {
      let out = "";
      for (const c of s) out += ENTITIES[c] ?? c;
      out += s;
      return out;
    }
    html(withTail(dirty)); // !
    function withOther(s: string, other: string) {
      let out = "";
      for (const c of s) out += (ENTITIES[c] ?? c) + other;
      return out;
    }
    html(withOther("a", dirty)); // !
    html([...dirty].reduce((out, c) => out + (ENTITIES[c] ?? c), "")); // ?
    html([...dirty].reduce((out, c) => out + c, "")); // !`,

  "regexes.ts": r`
    import { dirty } from "./sinks";
    import { NOT_A_LETTER } from "./tables";
    new RegExp(dirty.replace(/[-[\]{}()*+?.,\\^$|#\s]/g, "\\$&")); // ?
    new RegExp(dirty.replace(/[|\\{}()[\]^$+*?.]/g, "\\$&").replace(/-/g, "\\x2d")); // ?
    new RegExp(dirty.replace(/(\W)/g, "\\$1")); // ?
    new RegExp(dirty.replace(/\W/g, (c) => ´\\#{c}´)); // ?
    new RegExp(dirty.replace(/[|{}()[\]^$+*?.]/g, "\\$&")); // !
    new RegExp(dirty.replace(/\W+/g, "\\$&")); // !
    new RegExp(dirty.replace(NOT_A_LETTER, ""));`,

  "sql.ts":
    USES +
    r`
    const literal = (s: string) => ´'#{s.replace(/'/g, "''")}'´;
    const name = (s: string) => '"' + s.split('"').join('""') + '"';
    const mysqlName = (s: string) => "´" + s.replaceAll("´", "´´") + "´";
    const slashed = (s: string) => s.replace(/\\/g, "\\\\").replace(/'/g, "\\'");
    const nameIfNeeded = (s: string) => (/^[a-z_]+$/.test(s) ? s : name(s));
    sql(´select #{name(dirty)}, #{mysqlName(dirty)} from t where a = #{literal(dirty)}´); // ?
    sql(´select 1 where a = '#{slashed(dirty)}'´); // ?
    sql(´select 1 from #{nameIfNeeded(dirty)}´); // ?
    sql(´select 1 where a = '#{literal(dirty)}'´); // !
    sql(´select 1 where a = #{dirty.replace(/'/g, "''")}´); // !
    sql(´select 1 where a = "#{dirty.replace(/'/g, "''")}"´); // !
    sql(´select 1 where a = '#{dirty.replace("'", "''")}'´); // !
    sql(´select 1 where a = '#{dirty.replace(/'/g, "\\'")}'´); // !
    sql(´select 1 where a = '#{dirty.replace(/'/g, "\\'").replace(/\\/g, "\\\\")}'´); // !
    sql(´select 1 where a = '#{dirty.replace(/'/g, "")}'´); // !
    sql(´select 1 where a = '#{dirty.replace(/'/g, "''").slice(0, 9)}'´); // !`,

  "shell.ts":
    USES +
    r`
    const word = (s: string) => ´'#{s.replace(/'/g, "'\\''")}'´;
    const python = (s: string) => "'" + s.split("'").join(´'"'"'´) + "'";
    function ifNeeded(s: string) {
      if (s === "") return "''";
      if (!/[^\w@%+=:,./-]/.test(s)) return s;
      return word(s);
    }
    run(´ls #{word(dirty)} #{python(dirty)} #{ifNeeded(dirty)}´); // ?
    run("ls " + dirty.split(",").map(word).join(" ")); // ?
    run(´ls "#{dirty.replace(/["$´\\]/g, "\\$&")}"´); // ?
    run(´ls "#{dirty.replace(/"/g, '\\"')}"´); // !
    run(´ls '#{dirty.replace(/'/g, "\\'")}'´); // !
    run(´ls '#{dirty}'´); // !
    run(´ls "#{word(dirty)}"´); // !
    run(´echo #{Buffer.from(dirty).toString("base64")} | base64 -d´); // ?`,

  "file names.ts":
    USES +
    r`
    open(dirty.replace(/[^\w-]/g, "_"));
    open(dirty.replace(/[^\w.-]/g, "_").replace(/^\.+/, ""));
    open(dirty.toLowerCase().replace(/[^a-z.]+/g, "-").replace(/\.{2,}/g, "."));
    open(dirty.replace(/[/\\]/g, "").replace(/\.\./g, "")); // ?
    open(dirty.replace(/[./\\]/g, "_")); // ?
    open(´/srv/#{Date.now()}-#{dirty.replace(/[^\w.]/g, "")}´); // ?
    open(´/srv/#{dirty.replace(/[^\w.]/g, "")}´); // !
    open(dirty.replace(/\.\./g, "").replace(/[/\\]/g, "")); // !
    const leaf = dirty.replace(/[^\w.]/g, "");
    if (leaf !== "..") open(leaf); // ?
    open(dirty.replace(/\.\.\//g, "")); // !
    open(dirty.replace(/\.\./g, "")); // !`,
});
