import type { ReactNode } from "react";
import { isLocalAddress } from "./local-address";
import { Notice } from "./notice";

/** Goes beside each link or QR code that is meant for other people. */
export function LocalAddressNotice({ address }: { address: string }): ReactNode {
  if (!isLocalAddress(address)) return null;
  return (
    <Notice tone="caution">
      <p>
        Phones and other computers cannot reach the address that you are using. Start the server
        with <code className="inline-code whitespace-nowrap">--host 0.0.0.0</code>, and open it by
        this computer’s address on the network.
      </p>
    </Notice>
  );
}
