import type { ReactNode } from "react";
import { FileButton } from "../teaching/file-button";
import { Notice } from "../ui/notice";
import { useRequest } from "../ui/use-request";

const fileName = (path: string): string | undefined =>
  path.replaceAll("%20", " ").toLowerCase().split(/[\\/]/).at(-1);

/** Mends the text's mentions of the file, or else shows it above the program. */
function withImage(text: string, file: string, path: string): string {
  const mended = text.replace(
    /(!\[[^\]\n]*\]\()<?([^)>\n"]+?)>?( ".*")?\)/g,
    (whole, start, old) => (fileName(old) === fileName(file) ? `${start}${path})` : whole),
  );
  if (mended !== text) return mended;
  const at = /^(```|~~~)/m.exec(text)?.index ?? text.length;
  return `${text.slice(0, at)}![Say what the image shows](${path})\n\n${text.slice(at)}`;
}

export function AddImage({
  onAdd,
}: {
  onAdd: (edit: (text: string) => string) => void;
}): ReactNode {
  const { send, pending, error } = useRequest();

  async function upload(file: File): Promise<void> {
    const url = `/api/images?name=${encodeURIComponent(file.name)}`;
    const stored = await send<{ path: string }>("POST", url, file);
    if (stored) onAdd((text) => withImage(text, file.name, stored.path));
  }

  return (
    <div className="space-y-2">
      <FileButton busy={pending} onChosen={upload}>
        Add an image
      </FileButton>
      {error && <Notice tone="wrong">{error.message}</Notice>}
    </div>
  );
}
