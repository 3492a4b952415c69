import { IMAGE_TYPES } from "@/exercises/format/images";
import { requireImage } from "@/server/authoring/images";
import { download } from "@/server/http/download";
import { route } from "@/server/http/route";

// The name is a hash of the content, so only someone who was shown the image knows it.
export const GET = route({ access: "anyone" }, async ({ param }) => {
  const name = param("name");
  const bytes = await requireImage(name);
  const type = IMAGE_TYPES[name.split(".")[1] as keyof typeof IMAGE_TYPES];
  // As a download, an SVG file cannot run its scripts in our origin. An <img> still shows it.
  const response = download(name, type, bytes);
  response.headers.set("cache-control", "private, max-age=31536000, immutable");
  return response;
});
