/**
 * Whether a version is in a range such as `^20.19 || >=24`. No library is installed yet to ask.
 * @param {string} version
 * @param {string} range
 */
export function isInRange(version, range) {
  const [major = 0, minor = 0] = version.split(".").map(Number);
  return range.split("||").some((part) => {
    const [from = 0, fromMinor = 0] = (part.match(/\d+/g) ?? []).map(Number);
    return major === from ? minor >= fromMinor : major > from && part.includes(">=");
  });
}
