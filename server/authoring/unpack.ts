import { LIMITS } from "@/engine/limits";
import { SERVER_LIMITS } from "@/server/limits";
import { detectText, NotTextError } from "@/engine/source/decode";
import { isExerciseFile } from "@/exercises/format/file-name";
import { isImageFile } from "@/exercises/format/images";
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

function entriesOf(archive: Uint8Array, withImages: boolean): [string, Uint8Array][] {
  const { importFiles, importBytes } = SERVER_LIMITS;
  let count = 0;
  function isWanted(name: string): boolean {
    const path = name.replace(/^\.\//, "");
    if (!isExerciseFile(path)) return withImages && isImageFile(path);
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

interface Unpacked {
  exercises: UnpackedFile[];
  /** By path. */
  images: Map<string, Uint8Array>;
}

/** What an uploaded Markdown file, image or zip holds. */
export function unpack(name: string, bytes: Uint8Array): Unpacked {
  if (!ZIP.test(Buffer.from(bytes.subarray(0, 4)).toString("hex"))) {
    if (isImageFile(name)) return { exercises: [], images: new Map([[name, bytes]]) };
    if (/\.(md|markdown|txt)$|^[^.]*$/i.test(name))
      return { exercises: [readFile(name, bytes)], images: new Map() };
    throw invalid("Choose Markdown files (.md) and their images, or a zip of them.");
  }
  const entries = entriesOf(bytes, false).sort(([a], [b]) =>
    a.localeCompare(b, "en", { numeric: true }),
  );
  if (entries.length === 0) throw invalid("The zip holds no Markdown files (.md).");
  const exercises = entries.map(([file, content]) => readFile(storable(file), content));
  // Images that no exercise shows must not count toward the zip's limit.
  const showsImages = exercises.some((read) => "markdown" in read && read.markdown.includes("!["));
  const images = showsImages
    ? entriesOf(bytes, true).filter(([file]) => !isExerciseFile(file.replace(/^\.\//, "")))
    : [];
  return { exercises, images: new Map(images) };
}
