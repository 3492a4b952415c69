import { useRouter } from "next/navigation";
import { useState, useTransition } from "react";
import { request, RequestError, type Method } from "./request";

interface Requester {
  /** Resolves to null after a failure, which is then in `error`. */
  send: <Reply>(method: Method, url: string, body?: unknown) => Promise<Reply | null>;
  /** Goes to `url`, or without one renders this page again. `pending` lasts until it shows. */
  show: (url?: string) => void;
  pending: boolean;
  error: RequestError | null;
}

export function useRequest(): Requester {
  const router = useRouter();
  const [sending, setSending] = useState(false);
  const [showing, startTransition] = useTransition();
  const [error, setError] = useState<RequestError | null>(null);
  return {
    async send<Reply>(method: Method, url: string, body?: unknown) {
      setSending(true);
      setError(null);
      try {
        return await request<Reply>(method, url, body);
      } catch (failure) {
        if (!(failure instanceof RequestError)) throw failure;
        setError(failure);
        return null;
      } finally {
        setSending(false);
      }
    },
    show: (url) =>
      startTransition(() => {
        if (url) router.push(url);
        router.refresh();
      }),
    pending: sending || showing,
    error,
  };
}
