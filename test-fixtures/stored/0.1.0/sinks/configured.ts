import { buildQuery, fetchInput, quoteName, runQuery, type Column, type Token } from "./vendor";

export function configured(column: Column, token: Token) {
  runQuery(`SELECT ${fetchInput()}`);
  buildQuery({ where: `id = ${fetchInput()}` });
  runQuery(`SELECT ${quoteName(fetchInput())}`);
  runQuery(`SELECT ${column}`);
  console.log(token);
}
