import { createHash } from "node:crypto";
import type { Definition, Image } from "mdast";
import { visit } from "unist-util-visit";
import { LIMITS } from "@/engine/limits";
import { lineOf, parseMarkdown } from "./markdown";
import { findMarkdownOverLimit } from "./markdown-limits";

export const IMAGE_TYPES = {
  png: "image/png",
  jpg: "image/jpeg",
  gif: "image/gif",
  webp: "image/webp",
  svg: "image/svg+xml",
} as const;

type Extension = keyof typeof IMAGE_TYPES;

const SIGNATURES: Record<Extension, RegExp> = {
  png: /^\x89PNG\r\n/,
  jpg: /^\xff\xd8\xff/,
  gif: /^GIF8[79]a/,
  webp: /^RIFF[^]{4}WEBP/,
  svg: /^(\xef\xbb\xbf)?\s*(<[?!][^]*?>\s*)?<svg[\s>]/,
};

const STORED_PATH = /^images\/([\da-f]{32}\.(?:png|jpg|gif|webp|svg))$/;

export interface ImageUse {
  /** As Markdown reads it, with `%20` and the like undone. */
  path: string;
  line: number;
  /** Where the image, or the definition that holds its address, stands in the text. */
  node: Image | Definition;
}

export function isImageFile(name: string): boolean {
  return /\.(png|jpe?g|gif|webp|svg)$/i.test(name) && !/(^|[\\/])(\.|__MACOSX[\\/])/.test(name);
}

/** A stored image is named by its content, so a version's text always shows the same one. */
export function nameImage(bytes: Uint8Array): { name: string } | { refusal: string } {
  if (bytes.length > LIMITS.imageBytes)
    return { refusal: `It is over the size limit of ${LIMITS.imageBytes / 2 ** 20} MB.` };
  const start = Buffer.from(bytes.subarray(0, 2048)).toString("latin1");
  const extension = Object.entries(SIGNATURES).find(([, signature]) => signature.test(start))?.[0];
  if (!extension) return { refusal: "It is not a PNG, JPEG, GIF, WebP or SVG image." };
  return { name: `${createHash("sha256").update(bytes).digest("hex").slice(0, 32)}.${extension}` };
}

/** How an exercise's text refers to a stored image. In an exported zip the file lies there too. */
export function storedPath(name: string): string {
  return `images/${name}`;
}

export function findStoredName(path: string): string | null {
  return STORED_PATH.exec(path)?.[1] ?? null;
}

export function isOnTheWeb(path: string): boolean {
  return /^(https?:)?\/\//i.test(path);
}

function decoded(url: string): string {
  try {
    return decodeURIComponent(url);
  } catch {
    return url;
  }
}

export function imagesIn(markdown: string): ImageUse[] {
  if (!markdown.includes("![") || findMarkdownOverLimit(markdown)) return [];
  const tree = parseMarkdown(markdown);
  const referred = new Set<string>();
  visit(tree, "imageReference", ({ identifier }) => void referred.add(identifier));
  const uses: ImageUse[] = [];
  visit(tree, (node) => {
    if (node.type === "image" || (node.type === "definition" && referred.has(node.identifier)))
      uses.push({ path: decoded(node.url), line: lineOf(node), node });
  });
  return uses;
}

/** The text with each image for which `nameOf` gives a stored name pointing at that. */
export function withStoredImages(
  markdown: string,
  nameOf: (path: string) => string | undefined,
): string {
  return imagesIn(markdown).reduceRight((text, { path, node }) => {
    const name = nameOf(path);
    if (!name || storedPath(name) === path) return text;
    const [start, end] = [node.position?.start.offset, node.position?.end.offset];
    const alt = node.type === "image" && (node.alt ?? "").replace(/[[\]\\]/g, "\\$&");
    const written =
      node.type === "image"
        ? `![${alt}](${storedPath(name)})`
        : `[${node.label}]: ${storedPath(name)}`;
    return text.slice(0, start) + written + text.slice(end);
  }, markdown);
}

/**
 * Which of `files` an exercise at `from` means by `path`. Letter case and the kind of slash do not
 * matter, and a file that is elsewhere is found if only one has that name.
 */
export function findImageFile(files: string[], from: string, path: string): string | undefined {
  const partsOf = (text: string) => text.normalize().toLowerCase().split(/[\\/]/);
  const wanted = [...partsOf(from).slice(0, -1), ...partsOf(path)].reduce<string[]>(
    (parts, part) => (part === ".." ? parts.slice(0, -1) : part === "." ? parts : [...parts, part]),
    [],
  );
  const namesakes = files.filter((file) => partsOf(file).at(-1) === wanted.at(-1));
  const exact = namesakes.find(
    (file) => partsOf(file.replace(/^\.\//, "")).join() === wanted.join(),
  );
  return exact ?? (namesakes.length === 1 ? namesakes[0] : undefined);
}
