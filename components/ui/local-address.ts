const OWN_MACHINE = /^https?:\/\/(([\w-]+\.)*localhost|127(\.\d+){3}|0\.0\.0\.0|\[::1?\])(:|\/|$)/i;

/** Whether an address leads each device to itself, so that it is of no use to send it to another. */
export function isLocalAddress(address: string): boolean {
  return OWN_MACHINE.test(address);
}
