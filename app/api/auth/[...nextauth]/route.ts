import { handleAuth } from "@/server/accounts/next-auth";

export const GET = handleAuth;
export const POST = handleAuth;
