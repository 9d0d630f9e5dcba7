export { entryKeyFor, writtenAs } from "../code/aliases.ts";
export { constantTextOf as literalTextOf, optionOf, spellingsOf } from "../evaluate/constants.ts";
