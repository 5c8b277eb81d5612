import { unique } from "../../math/arrays.ts";
import { messageOf, UserError } from "../../math/user-error.ts";
import type { Note } from "../dataset.ts";
import { MOST_COLUMNS } from "../limits.ts";
import { quoted } from "../wording.ts";
import { cellOf, type Grid, gridOfRows } from "./grid.ts";

type JsonObject = Record<string, unknown>;

const DELPHI_TRUNCATED = 2;

function isObject(value: unknown): value is JsonObject {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function parse(name: string, text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    try {
      return text
        .trim()
        .split("\n")
        .map((line): unknown => JSON.parse(line));
    } catch {
      throw new UserError(`${name} is not valid JSON (${messageOf(error)}). Download it again.`);
    }
  }
}

/** A list of records: bare, one to a line, or in an envelope such as Delphi's `epidata`. */
export function jsonGrid(name: string, text: string, notes: Note[]): Grid {
  const json = parse(name, text);
  const envelope = isObject(json) ? json : {};
  const list: unknown = isObject(json) ? (json.epidata ?? json.data ?? json.body) : json;
  if (!Array.isArray(list) || list.length === 0 || !list.every(isObject)) {
    const said = cellOf(envelope.message ?? envelope.reason);
    throw new UserError(
      said
        ? `${name} holds a service's message and no data: ${quoted(said)}. Check the request and download it again.`
        : `${name} is JSON, but holds no list of records.`,
    );
  }
  if (envelope.result === DELPHI_TRUNCATED) {
    notes.push({
      kind: "warning",
      text: `${name}: the service cut this reply short. Ask for fewer weeks at a time.`,
    });
  }
  const header = unique(list.flatMap((record) => Object.keys(record)));
  if (header.length > MOST_COLUMNS / 16)
    throw new UserError(`${name} has ${header.length} different fields, too many for one table.`);
  return gridOfRows(name, [
    header,
    ...list.map((record) => header.map((field) => cellOf(record[field]))),
  ]);
}
