export class Recorder {
  overflowed = false;
  constructor(...a: unknown[]) {}
  line() {}
  event() {}
  overflow() {}
  programEnded() {}
  finish() {
    return { version: 1, steps: [], cut: false };
  }
}
