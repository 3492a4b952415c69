/** For text that holds a program's output, which must not move the cursor or retitle the terminal. */
export function print(text: string): void {
  console.log(
    text.replace(
      /[^\P{Cc}\n\t]/gu,
      (sign) => `\\x${sign.charCodeAt(0).toString(16).padStart(2, "0")}`,
    ),
  );
}
