/** What the page's style sheet gives the picture's parts, and a file must carry itself. */
const STYLED = ["fill", "stroke", "opacity", "font-weight", "text-decoration-line"];
const BORDER = 12;
const PIXELS_PER_UNIT = 3;
/** Browsers refuse a canvas with a much longer side. */
const LONGEST_SIDE = 8000;

function dataUrlOf(blob: Blob): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result as string);
    reader.onerror = () => reject(new Error("The file could not be read"));
    reader.readAsDataURL(blob);
  });
}

/** The Latin part of the page's monospaced font. Without it the file falls back on another of the same width. */
async function fontRule(families: string): Promise<string> {
  for (const sheet of document.styleSheets) {
    for (const rule of sheet.cssRules) {
      if (!(rule instanceof CSSFontFaceRule)) continue;
      const [family = "", range = "", source = ""] = ["font-family", "unicode-range", "src"].map(
        (name) => rule.style.getPropertyValue(name),
      );
      const path = /url\("?([^")]+)/.exec(source)?.[1];
      if (!path || !families.includes(family) || !/^U\+0+-0*FF\b/i.test(range)) continue;
      const reply = await fetch(new URL(path, sheet.href ?? location.href));
      if (!reply.ok) return "";
      return `@font-face{font-family:${family};font-weight:100 800;src:url(${await dataUrlOf(await reply.blob())})}`;
    }
  }
  return "";
}

/** A copy that looks the same outside the page, in the theme that is on show. */
async function standalone(
  svg: SVGSVGElement,
): Promise<{ blob: Blob; width: number; height: number }> {
  const copy = svg.cloneNode(true) as SVGSVGElement;
  const originals = svg.querySelectorAll("*");
  for (const [index, part] of copy.querySelectorAll("*").entries()) {
    const style = getComputedStyle(originals[index] ?? part);
    part.removeAttribute("class");
    // Attributes, because programs for slides ignore most of a style sheet.
    for (const name of STYLED)
      part.setAttribute(name.replace("-line", ""), style.getPropertyValue(name));
  }
  const box = svg.viewBox.baseVal;
  const [width, height] = [box.width + 2 * BORDER, box.height + 2 * BORDER];
  const area = { x: box.x - BORDER, y: box.y - BORDER, width, height };
  const { fontFamily, fill } = getComputedStyle(svg);
  const element = (name: string) => document.createElementNS(svg.namespaceURI, name);
  const set = (target: Element, attributes: Record<string, string | number>) => {
    for (const [name, value] of Object.entries(attributes))
      target.setAttribute(name, String(value));
    return target;
  };
  copy.removeAttribute("class");
  set(copy, { width, height, viewBox: Object.values(area).join(" "), "font-family": fontFamily });
  const font = await fontRule(fontFamily).catch(() => "");
  copy.prepend(set(element("rect"), { ...area, fill }));
  // The style is added as text: the page's content security policy refuses a style element.
  const style = `<style>${font}text{white-space:pre;font-variant-ligatures:none}</style>`;
  const text = new XMLSerializer()
    .serializeToString(copy)
    .replace(/<\/svg>$/, () => `${style}</svg>`);
  return { blob: new Blob([text], { type: "image/svg+xml" }), width, height };
}

async function pngOf({
  blob,
  width,
  height,
}: Awaited<ReturnType<typeof standalone>>): Promise<Blob> {
  const image = new Image();
  image.src = await dataUrlOf(blob);
  await image.decode();
  const scale = Math.min(PIXELS_PER_UNIT, LONGEST_SIDE / Math.max(width, height));
  const canvas = new OffscreenCanvas(Math.round(width * scale), Math.round(height * scale));
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob();
}

export async function savePicture(
  svg: SVGSVGElement,
  name: string,
  format: "svg" | "png",
): Promise<void> {
  // A card that is still fading in would be saved half faded.
  for (const animation of svg.getAnimations({ subtree: true })) animation.finish();
  const drawing = await standalone(svg);
  const link = document.createElement("a");
  link.href = URL.createObjectURL(format === "svg" ? drawing.blob : await pngOf(drawing));
  link.download = `${name}.${format}`;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
