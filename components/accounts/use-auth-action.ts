import { useEffect, useState } from "react";
import { authAction } from "./auth-action";

export function useAuthAction(): {
  run: typeof authAction;
  pending: boolean;
  error: string | null;
} {
  const [pending, setPending] = useState(false);
  const [error, setError] = useState<string | null>(null);

  // The Back button restores the page as it was left, still waiting.
  useEffect(() => {
    const stopWaiting = (): void => setPending(false);
    addEventListener("pageshow", stopWaiting);
    return () => removeEventListener("pageshow", stopWaiting);
  }, []);

  async function run(...call: Parameters<typeof authAction>): Promise<void> {
    setPending(true);
    setError(null);
    try {
      await authAction(...call);
    } catch (failure) {
      setError((failure as Error).message);
      setPending(false);
    }
  }
  return { run, pending, error };
}
