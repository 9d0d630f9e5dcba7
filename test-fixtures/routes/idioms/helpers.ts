declare const tag: unique symbol;
export interface Marker<Tag> { readonly [tag]: Tag }
export type Opaque<T, Tag> = T & Marker<Tag>;
export type Id<Entity extends string> = string & { readonly __brand: "Id"; readonly __entity: Entity };
export declare class As<Tag> { private readonly as: Tag; }
