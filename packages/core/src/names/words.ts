/** The words of a name in lower case: `isValidURL`, `is_valid_url` and `IS_VALID_URL` all give `is valid url`. */
export function wordsOf(name: string): string[] {
  return spelledWordsOf(name).map((word) => word.toLowerCase());
}

/** The words of a name as they are written. Digits stay with the word before them, as in `Base64` and `IPv4`. */
export function spelledWordsOf(name: string): string[] {
  return name.match(/IP[vV]\d|[A-Z]+\d*(?![a-z])|[A-Z]?[a-z]+\d*|\d+/g) ?? [];
}

export function pascalCase(words: readonly string[]): string {
  return words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join("");
}

/** A set of words, written as text so that a long list stays readable. */
export function vocabulary(words: string): ReadonlySet<string> {
  return new Set(words.trim().split(/\s+/));
}

/** Formats of text that a value either has or lacks, each as its words run together. */
export const FORMATS = vocabulary(`
  email mail emailaddress url uri urn httpurl httpsurl weburl uuid guid ulid cuid cuid2 nanoid objectid mongoid slug
  phone phonenumber e164 msisdn zip zipcode postcode postalcode iban bic swiftcode isbn issn isin ean vin ssn
  vatnumber vatid creditcard cardnumber creditcardnumber luhn ip ipaddress ipv4 ipv6 ipv4address ipv6address cidr
  macaddress hostname fqdn domainname username semver isodate isodatetime isotimestamp iso8601 datestring
  hex hexstring hexcolor hexcolour base32 base58 base64 base64url jwt json jsonstring md5 sha1 sha256
  countrycode currencycode languagecode languagetag mimetype cron cronexpression sku portnumber
  ethaddress ethereumaddress walletaddress
`);

/** Whether a name ends in a format: `email`, `contactEmail`, `zipCode`. */
export function endsInFormat(words: readonly string[]): boolean {
  return words.some((_, start) => FORMATS.has(words.slice(start).join("")));
}
