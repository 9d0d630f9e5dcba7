export interface Body {
  html: string;
  isSanitized: boolean;
}

export function sanitize({ html }: Body): Body {
  return { html: html.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`), isSanitized: true };
}

export function page(body: Body): string {
  return `<!doctype html><main>${body.html}</main>`;
}
