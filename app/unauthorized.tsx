// Without this file, Next sends a large page of its own along with every other.
export { NotAllowedNotice as default } from "@/components/shell/refusals";
