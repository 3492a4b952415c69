import { LIMITS } from "@/engine/limits";
import { SERVER_LIMITS } from "@/server/limits";
import { detectText, NotTextError } from "@/engine/source/decode";
import { isExerciseFile } from "@/exercises/format/file-name";
import { ArchiveTooLarge, unzip } from "../archives/unzip";
import { storable } from "../http/body";
import { invalid, isHttpError } from "../http/errors";
import { TOO_LARGE } from "./inputs";

export type UnpackedFile = { file: string } & (
  | { markdown: string; /** The code page, if it had to be guessed. */ guessed: string | null }
  | { refusal: string }
);

const ZIP = /^504b0(304|506)/;

function readFile(file: string, bytes: Uint8Array): UnpackedFile {
  try {
    const { text, encoding, guessed } = detectText(bytes);
    if (text.trim() === "") return { file, refusal: "The file is empty." };
    if (Buffer.byteLength(text) > LIMITS.exerciseBytes) return { file, refusal: TOO_LARGE };
    return { file, markdown: storable(text), guessed: guessed ? encoding : null };
  } catch (error) {
    if (error instanceof NotTextError) return { file, refusal: error.message };
    throw error;
  }
}

function entriesOf(archive: Uint8Array): [string, Uint8Array][] {
  const { importFiles, importBytes } = SERVER_LIMITS;
  let count = 0;
  function isWanted(name: string): boolean {
    if (!isExerciseFile(name.replace(/^\.\//, ""))) return false;
    if (++count <= importFiles) return true;
    throw invalid(`The zip holds more than the limit of ${importFiles} exercises.`);
  }
  try {
    return [...unzip(archive, importBytes, isWanted)];
  } catch (error) {
    if (isHttpError(error)) throw error;
    if (error instanceof ArchiveTooLarge)
      throw invalid(`The zip unpacks to more than the limit of ${importBytes / 2 ** 20} MB.`);
    throw invalid("The zip cannot be read. It may be cut short, or have a password.");
  }
}

/** The exercises in an uploaded Markdown file or zip. */
export function unpack(name: string, bytes: Uint8Array): UnpackedFile[] {
  if (!ZIP.test(Buffer.from(bytes.subarray(0, 4)).toString("hex"))) {
    if (/\.(md|markdown|txt)$|^[^.]*$/i.test(name)) return [readFile(name, bytes)];
    throw invalid("Choose Markdown files (.md), or a zip of them.");
  }
  const entries = entriesOf(bytes).sort(([a], [b]) => a.localeCompare(b, "en", { numeric: true }));
  if (entries.length === 0) throw invalid("The zip holds no Markdown files (.md).");
  return entries.map(([file, content]) => readFile(storable(file), content));
}
