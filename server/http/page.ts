import { forbidden, notFound, redirect } from "next/navigation";
import { isHttpError } from "./errors";

/** Turns a refusal from `server/` into the page for it. `here` is where to return after sign-in. */
export async function forPage<T>(work: Promise<T>, here = "/"): Promise<T> {
  try {
    return await work;
  } catch (error) {
    if (!isHttpError(error)) throw error;
    if (error.status === 401) redirect(`/sign-in?next=${encodeURIComponent(here)}`);
    if (error.status === 403) forbidden();
    if (error.status === 400 || error.status === 404) notFound();
    throw error;
  }
}
