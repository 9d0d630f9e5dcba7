export type Column = string & { readonly __brand: "Column" };
export type Token = string & { readonly __brand: "Token" };

export declare function runQuery(text: string): void;
export declare function buildQuery(options: { where: string }): void;
export declare function fetchInput(): string;
export declare function quoteName(name: string): string;
