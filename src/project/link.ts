import { deflateSync, inflateSync, strFromU8, strToU8 } from "fflate";
import type * as z from "zod";
import { UserError } from "../math/user-error.ts";
import { fromBase64, toBase64 } from "./format/base64.ts";
import { parseJson, validate } from "./format/validate.ts";

const LINK_VERSION = 1;
/** Far more than any page's state, and little enough that a hostile link cannot fill memory. */
const MOST_BYTES = 1_000_000;

/** The hash of an address that opens `page` in this state. */
export function linkHash(page: string, state: unknown, embed = false): string {
  const packed = toBase64(deflateSync(strToU8(JSON.stringify(state)), { level: 9 }));
  const text = packed.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
  return `#/${page}?v=${LINK_VERSION}${embed ? "&embed=1" : ""}&s=${text}`;
}

function inflated(text: string): string {
  try {
    const bytes = inflateSync(fromBase64(text) as Uint8Array, { out: new Uint8Array(MOST_BYTES) });
    return strFromU8(bytes);
  } catch {
    throw new UserError(
      "This link is damaged or cut short. Ask for it again. Nothing was changed.",
    );
  }
}

/** The state in the part of a hash after its "?". */
export function readLink<State>(query: string, schema: z.ZodType<State>): State {
  const fields = new URLSearchParams(query);
  const version = Number(fields.get("v"));
  if (version > LINK_VERSION) {
    throw new UserError(
      `This link comes from a newer Zeitgeber (link version ${version}). Update Zeitgeber to open it. Nothing was changed.`,
    );
  }
  if (version !== LINK_VERSION)
    throw new UserError("This link is damaged: it has no version. Nothing was changed.");
  return validate(schema, parseJson(inflated(fields.get("s") ?? ""), "This link"), "This link");
}
