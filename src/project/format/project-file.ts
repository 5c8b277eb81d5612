import * as z from "zod";
import { decodeText } from "../../data/files/decode.ts";
import type { InputFile } from "../../data/files/unpack.ts";
import { sha256 } from "../../data/studies/download.ts";
import { UserError } from "../../math/user-error.ts";
import type { Project } from "../project.ts";
import { fromBase64, toBase64 } from "./base64.ts";
import { migrate } from "./migrations.ts";
import { type Packed, unpackDocument } from "./packing.ts";
import { parseJson, validate } from "./validate.ts";

/** The document with its files' contents. It is not parsed, so that even a damaged one can be rescued. */
export function projectFileText({ text, contents }: Packed): string {
  const encoded = [...contents].map(([name, bytes]) => [name, toBase64(bytes)]);
  return `${text.slice(0, -1)},"contents":${JSON.stringify(Object.fromEntries(encoded))}}\n`;
}

export async function readProjectFile({ name, bytes }: InputFile): Promise<Project> {
  const document = migrate(parseJson(decodeText({ name, bytes }, []), name), name);
  const schema = z.object({ contents: z.record(z.string(), z.string()) });
  const contents = new Map<string, Uint8Array>();
  for (const [checksum, text] of Object.entries(validate(schema, document, name).contents)) {
    const content = fromBase64(text);
    if (!content || (await sha256(content)) !== checksum) {
      throw new UserError(
        `${name} is damaged: a data file in it does not match its checksum (${checksum.slice(0, 12)}). Nothing was changed.`,
      );
    }
    contents.set(checksum, content);
  }
  return unpackDocument(document, contents, name);
}
