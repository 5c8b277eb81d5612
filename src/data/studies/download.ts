import { sum } from "../../math/arrays.ts";
import { messageOf, UserError } from "../../math/user-error.ts";
import type { InputFile } from "../files/unpack.ts";

export const DEFAULT_MIRROR = "https://raw.githubusercontent.com/";

/** A public file pinned to a commit. Its path is owner/repository/commit/file. */
export interface PinnedFile {
  path: string;
  bytes: number;
  sha256: string;
}

/** Verified files by checksum. A cache that fails is no error: the file is downloaded again. */
export interface FileCache {
  get(sha256: string): Promise<Uint8Array | undefined>;
  put(sha256: string, bytes: Uint8Array): Promise<void>;
}

export interface DownloadOptions {
  fetchFile(path: string, signal: AbortSignal): Promise<Uint8Array>;
  cache?: FileCache;
  signal?: AbortSignal;
  onProgress?(bytes: number, total: number): void;
}

const AT_ONCE = 6;
const TIMEOUT_MILLISECONDS = 120_000;

export async function sha256(bytes: Uint8Array): Promise<string> {
  if (!crypto.subtle)
    throw new UserError("Checksums need a secure page. Open Zeitgeber over https or on localhost.");
  const digest = await crypto.subtle.digest("SHA-256", new Uint8Array(bytes));
  return Array.from(new Uint8Array(digest), (byte) => byte.toString(16).padStart(2, "0")).join("");
}

/** A plain GET with no headers of its own, so that a browser sends no preflight. */
export function fetchFrom(mirror: string): DownloadOptions["fetchFile"] {
  if (!/^https?:\/\//.test(mirror) || !URL.canParse(mirror)) {
    throw new UserError(
      `The mirror "${mirror}" is not a web address. It should start with https://.`,
    );
  }
  const { host } = new URL(mirror);
  return async (path, signal) => {
    const url = `${mirror.replace(/\/+$/, "")}/${path.split("/").map(encodeURIComponent).join("/")}`;
    const unreachable = (error: unknown): never => {
      signal.throwIfAborted();
      throw new UserError(
        `The study could not be downloaded: ${host} cannot be reached (${messageOf(error)}). You may be offline. Connect and try again, or set a mirror.`,
      );
    };
    const response = await fetch(url, {
      signal: AbortSignal.any([signal, AbortSignal.timeout(TIMEOUT_MILLISECONDS)]),
    }).catch(unreachable);
    if (response.ok) return new Uint8Array(await response.arrayBuffer().catch(unreachable));
    const advice =
      response.status === 429
        ? "It limits downloads: wait a few minutes and try again."
        : "Try again later, or check the mirror.";
    throw new UserError(
      `The study could not be downloaded: ${host} answered ${response.status} for ${path}. ${advice}`,
    );
  };
}

async function obtainFile(
  file: PinnedFile,
  { fetchFile, cache }: DownloadOptions,
  signal: AbortSignal,
): Promise<Uint8Array> {
  const cached = await cache?.get(file.sha256).catch(() => undefined);
  if (cached && (await sha256(cached)) === file.sha256) return cached;
  const bytes = await fetchFile(file.path, signal);
  if ((await sha256(bytes)) !== file.sha256) {
    throw new UserError(
      `${file.path} is not the file that the study used: its SHA-256 checksum differs. Try again, or use another mirror.`,
    );
  }
  await cache?.put(file.sha256, bytes).catch(() => undefined);
  return bytes;
}

/** The files in order, each verified, and named by the last part of its path. */
export async function downloadFiles(
  files: readonly PinnedFile[],
  options: DownloadOptions,
): Promise<InputFile[]> {
  const failure = new AbortController();
  const signal = AbortSignal.any([failure.signal, ...(options.signal ? [options.signal] : [])]);
  const total = sum(files.map(({ bytes }) => bytes));
  const results: InputFile[] = [];
  const queue = files.entries();
  let done = 0;
  async function work(): Promise<void> {
    for (const [i, file] of queue) {
      signal.throwIfAborted();
      results[i] = {
        name: file.path.replace(/^.*\//, ""),
        bytes: await obtainFile(file, options, signal),
      };
      done += file.bytes;
      if (!signal.aborted) options.onProgress?.(done, total);
    }
  }
  await Promise.all(Array.from({ length: AT_ONCE }, work)).finally(() => failure.abort());
  return results;
}
