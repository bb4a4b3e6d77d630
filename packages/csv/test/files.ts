import { numeric } from "@pgfixed/core";
import { readCsv } from "@pgfixed/csv";

/** The rows of a file with no database, each value as text. By default it reads `amount`. */
export async function read(content, columns = { amount: numeric(19, 2) }, options = {}) {
  const rows = [];
  for await (const row of readCsv(Buffer.from(content), columns, options)) rows.push(row);
  return JSON.parse(JSON.stringify(rows));
}

/** The values of a file of one column. */
export async function column(cells, type = numeric(19, 2), options = {}) {
  const content = ["value", ...cells].map((cell) => `"${cell}"\n`).join("");
  return (await read(content, { value: type }, options)).map((row) => row.value);
}

/** The error of a promise that has to fail. */
export const failure = (promise) =>
  promise.then(
    (value) => Promise.reject(new Error(`Expected a failure, not ${JSON.stringify(value)}`)),
    (error) => error,
  );
