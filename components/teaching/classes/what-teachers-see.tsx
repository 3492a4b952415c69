import type { ReactNode } from "react";

export function WhatTeachersSee(): ReactNode {
  return (
    <div className="space-y-2 text-sm">
      <p>The teachers of a class that you join, and their assistants, can see:</p>
      <ul className="list-disc space-y-1 pl-5">
        <li>your name, and your email address or username;</li>
        <li>your answers to their assignments, also after you leave;</li>
        <li>your practice while you are in the class, and the misconceptions that it shows.</li>
      </ul>
      <p className="text-muted">
        They cannot see practice from before you joined or after you left, or your work for other
        classes.
      </p>
    </div>
  );
}
