import { Gunzip, Unzip, UnzipInflate, unzipSync } from "fflate";
import { isUserError, messageOf, UserError } from "../../math/user-error.ts";
import { MOST_BYTES, MOST_FILES, MOST_NESTING, tooLarge } from "../limits.ts";

export interface InputFile {
  name: string;
  bytes: Uint8Array;
}

export interface Member extends InputFile {
  /** Whether it came out of a zip, where it may be a read-me and no table at all. */
  fromArchive: boolean;
  isWorkbook: boolean;
}

/** Inflating this much gives at most 16 MB, so a bomb is stopped soon after it passes the limit. */
const SLICE_BYTES = 16_384;
const CLUTTER = /(^|\/)(__MACOSX\/|\.|Thumbs\.db$)|\/$/;

const startsWith = (bytes: Uint8Array, ...magic: number[]): boolean =>
  magic.every((byte, i) => bytes[i] === byte);

function concatenate(chunks: Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(chunks.reduce((length, chunk) => length + chunk.length, 0));
  chunks.reduce((offset, chunk) => (whole.set(chunk, offset), offset + chunk.length), 0);
  return whole;
}

function feed(stream: Gunzip | Unzip, bytes: Uint8Array): void {
  for (let start = 0; start < bytes.length; start += SLICE_BYTES) {
    stream.push(bytes.subarray(start, start + SLICE_BYTES), start + SLICE_BYTES >= bytes.length);
  }
}

type Spend = (bytes: number) => void;

function gunzip(bytes: Uint8Array, spend: Spend): Uint8Array {
  const chunks: Uint8Array[] = [];
  feed(
    new Gunzip((chunk) => {
      spend(chunk.length);
      chunks.push(chunk);
    }),
    bytes,
  );
  return concatenate(chunks);
}

/** The sizes in the zip's directory allow a quick refusal. They may lie, so the bytes are counted too. */
function unzip({ name, bytes }: InputFile, spend: Spend): Map<string, Uint8Array> {
  const declared = new Map<string, number>();
  let total = 0;
  unzipSync(bytes, {
    filter(entry) {
      declared.set(entry.name, entry.originalSize);
      if ((total += entry.originalSize) > MOST_BYTES) throw tooLarge(name);
      if (declared.size > MOST_FILES)
        throw new UserError(`${name} holds more than ${MOST_FILES} files.`);
      return false;
    },
  });
  if (bytes[6] & 1) throw new UserError(`${name} is protected by a password. Unpack it first.`);
  const members = new Map<string, Uint8Array>();
  const stream = new Unzip((entry) => {
    const chunks: Uint8Array[] = [];
    entry.ondata = (error, chunk, final) => {
      if (error) throw error;
      spend(chunk.length);
      chunks.push(chunk);
      if (final) members.set(entry.name, concatenate(chunks));
    };
    entry.start();
  });
  stream.register(UnzipInflate);
  feed(stream, bytes);
  for (const [member, size] of declared) {
    if ((members.get(member)?.length ?? 0) !== size) throw new Error(`${member} is incomplete`);
  }
  return members;
}

/** Opens every zip and gzip among the files, by content, within one limit on the total size. */
export function unpack(files: readonly InputFile[]): Member[] {
  let spent = 0;
  function open(file: InputFile, depth: number, fromArchive: boolean): Member[] {
    const { name, bytes } = file;
    const spend: Spend = (size) => {
      if ((spent += size) > MOST_BYTES) throw tooLarge(name);
    };
    const isGzip = startsWith(bytes, 0x1f, 0x8b);
    if (!isGzip && !startsWith(bytes, 0x50, 0x4b, 3, 4) && !startsWith(bytes, 0x50, 0x4b, 5, 6)) {
      if (depth === 0) spend(bytes.length);
      return [{ ...file, fromArchive, isWorkbook: false }];
    }
    if (depth === MOST_NESTING)
      throw new UserError(`${name} is an archive nested too deeply. Unpack it first.`);
    try {
      if (isGzip)
        return open(
          { name: name.replace(/\.gz$/i, ""), bytes: gunzip(bytes, spend) },
          depth + 1,
          fromArchive,
        );
      const members = unzip(file, spend);
      if (members.has("xl/workbook.xml")) return [{ ...file, fromArchive, isWorkbook: true }];
      const kept = [...members].filter(([path]) => !CLUTTER.test(path));
      if (kept.length === 0) throw new UserError(`${name} is an archive with no files in it.`);
      return kept.flatMap(([path, inner]) =>
        open({ name: `${name}/${path}`, bytes: inner }, depth + 1, true),
      );
    } catch (error) {
      if (isUserError(error)) throw error;
      throw new UserError(
        `${name} is a damaged or cut-off archive (${messageOf(error)}). Download it again.`,
      );
    }
  }
  return files.flatMap((file) => open(file, 0, false));
}
