import clsx from "clsx";
import { CircleAlert, CircleCheck, Info, TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";

const TONES = {
  info: { Icon: Info, box: "bg-accent-soft", icon: "text-accent" },
  good: { Icon: CircleCheck, box: "bg-good-soft", icon: "text-good" },
  caution: { Icon: TriangleAlert, box: "bg-caution-soft", icon: "text-caution" },
  wrong: { Icon: CircleAlert, box: "bg-wrong-soft", icon: "text-wrong" },
};

export function Notice({
  tone = "info",
  children,
}: {
  tone?: keyof typeof TONES;
  children: ReactNode;
}): ReactNode {
  const { Icon, box, icon } = TONES[tone];
  return (
    <div
      role={tone === "wrong" ? "alert" : "status"}
      className={clsx("flex gap-2.5 rounded-lg px-3.5 py-3 text-sm", box)}
    >
      <Icon aria-hidden className={clsx("mt-0.5 size-4 shrink-0", icon)} />
      <div className="min-w-0 flex-1 space-y-2">{children}</div>
    </div>
  );
}
