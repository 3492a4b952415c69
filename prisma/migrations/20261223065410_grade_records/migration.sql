ALTER TABLE "User" ADD COLUMN "verifiedEmail" TEXT, ADD COLUMN "deletedAt" TIMESTAMPTZ(3);

ALTER TABLE "Enrollment"
    ADD COLUMN "formerEmail" TEXT,
    ADD COLUMN "formerUsername" TEXT,
    ADD COLUMN "distinctFrom" TEXT[] DEFAULT ARRAY[]::TEXT[];

ALTER TABLE "AssignmentItem" ADD COLUMN "oncePerProgram" BOOLEAN NOT NULL DEFAULT false;

CREATE TABLE "ShownKey" (
    "attemptId" TEXT NOT NULL,

    CONSTRAINT "ShownKey_pkey" PRIMARY KEY ("attemptId")
);

CREATE TABLE "HistoryEvent" (
    "id" TEXT NOT NULL,
    "classId" TEXT,
    "assignmentId" TEXT,
    "actorId" TEXT,
    "action" TEXT NOT NULL,
    "about" TEXT,
    "at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "HistoryEvent_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "HistoryChange" (
    "eventId" TEXT NOT NULL,
    "position" INTEGER NOT NULL,
    "userId" TEXT,
    "name" TEXT,
    "field" TEXT NOT NULL,
    "about" TEXT,
    "before" TEXT,
    "after" TEXT,

    CONSTRAINT "HistoryChange_pkey" PRIMARY KEY ("eventId","position")
);

CREATE INDEX "HistoryEvent_classId_at_idx" ON "HistoryEvent"("classId", "at");

CREATE INDEX "HistoryEvent_actorId_idx" ON "HistoryEvent"("actorId");

CREATE INDEX "HistoryChange_userId_idx" ON "HistoryChange"("userId");

ALTER TABLE "ShownKey" ADD CONSTRAINT "ShownKey_attemptId_fkey" FOREIGN KEY ("attemptId") REFERENCES "Attempt"("id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "HistoryEvent" ADD CONSTRAINT "HistoryEvent_classId_fkey" FOREIGN KEY ("classId") REFERENCES "Class"("id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "HistoryEvent" ADD CONSTRAINT "HistoryEvent_actorId_fkey" FOREIGN KEY ("actorId") REFERENCES "User"("id") ON DELETE SET NULL ON UPDATE CASCADE;

ALTER TABLE "HistoryChange" ADD CONSTRAINT "HistoryChange_eventId_fkey" FOREIGN KEY ("eventId") REFERENCES "HistoryEvent"("id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "HistoryChange" ADD CONSTRAINT "HistoryChange_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;
