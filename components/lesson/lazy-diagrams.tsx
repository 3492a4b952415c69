"use client";

import dynamic from "next/dynamic";
import { Waiting } from "../ui/waiting";

const loading = () => <Waiting>Drawing…</Waiting>;

export const Stepper = dynamic(() => import("../diagram/stepper").then((it) => it.Stepper), {
  loading,
});

export const Comparison = dynamic(
  () => import("../diagram/comparison").then((it) => it.Comparison),
  { loading },
);
