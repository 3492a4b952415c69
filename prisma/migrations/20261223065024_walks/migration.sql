CREATE TABLE "Walk" (
    "attemptId" TEXT NOT NULL,
    "line" INTEGER NOT NULL,
    "finding" TEXT NOT NULL,
    "explanations" TEXT[],
    "confirmed" BOOLEAN NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "Walk_pkey" PRIMARY KEY ("attemptId")
);

ALTER TABLE "Walk" ADD CONSTRAINT "Walk_attemptId_fkey" FOREIGN KEY ("attemptId") REFERENCES "Attempt"("id") ON DELETE CASCADE ON UPDATE CASCADE;
