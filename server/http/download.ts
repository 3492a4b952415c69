/** A file to save. The name may be anyone's text. */
export function download(name: string, type: string, content: string | Uint8Array): Response {
  const safe = name.toWellFormed().replace(/[\p{Cc}/\\:*?"<>|]+/gu, "-");
  const ascii = safe.replace(/[^\w. -]+/g, "_");
  const encoded = encodeURIComponent(safe).replace(
    /['()]/g,
    (c) => `%${c.charCodeAt(0).toString(16)}`,
  );
  return new Response(typeof content === "string" ? content : new Uint8Array(content), {
    headers: {
      "content-type": type,
      "content-disposition": `attachment; filename="${ascii}"; filename*=UTF-8''${encoded}`,
      "cache-control": "no-store",
    },
  });
}
