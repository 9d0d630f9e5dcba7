/** @safeFor html */
export type Html = string & { readonly __brand: "Html" };

export function escapeHtml(text: string): Html {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`) as Html;
}

export function page(body: Html): Html {
  return `<!doctype html><main>${body}</main>` as Html;
}
