CREATE TYPE "LivePhase" AS ENUM ('LOBBY', 'VOTE', 'CLOSED', 'DISCUSS', 'REVOTE', 'REVEAL', 'ENDED');

CREATE TABLE "LiveRound" (
    "id" TEXT NOT NULL,
    "hostId" TEXT,
    "classId" TEXT,
    "title" TEXT NOT NULL,
    "code" TEXT,
    "openToAll" BOOLEAN NOT NULL,
    "phase" "LivePhase" NOT NULL DEFAULT 'LOBBY',
    "position" INTEGER NOT NULL DEFAULT 0,
    "closesAt" TIMESTAMPTZ(3),
    "showsVotes" BOOLEAN NOT NULL DEFAULT false,
    "revision" INTEGER NOT NULL DEFAULT 0,
    "assignmentId" TEXT,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "LiveRound_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "LiveQuestion" (
    "id" TEXT NOT NULL,
    "roundId" TEXT NOT NULL,
    "position" INTEGER NOT NULL,
    "versionId" TEXT NOT NULL,
    "variant" INTEGER NOT NULL,
    "isTwin" BOOLEAN NOT NULL,
    "letThrough" TEXT[] DEFAULT ARRAY[]::TEXT[],

    CONSTRAINT "LiveQuestion_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "LiveParticipant" (
    "id" TEXT NOT NULL,
    "roundId" TEXT NOT NULL,
    "userId" TEXT,

    CONSTRAINT "LiveParticipant_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "LiveVote" (
    "questionId" TEXT NOT NULL,
    "stage" INTEGER NOT NULL,
    "participantId" TEXT NOT NULL,
    "sequence" INTEGER NOT NULL,
    "group" TEXT NOT NULL,
    "text" TEXT NOT NULL,
    "judged" JSONB NOT NULL,
    "castAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "LiveVote_pkey" PRIMARY KEY ("questionId","stage","participantId")
);

CREATE UNIQUE INDEX "LiveRound_code_key" ON "LiveRound"("code");
CREATE UNIQUE INDEX "LiveRound_assignmentId_key" ON "LiveRound"("assignmentId");
CREATE INDEX "LiveRound_classId_idx" ON "LiveRound"("classId");
CREATE INDEX "LiveRound_hostId_idx" ON "LiveRound"("hostId");
CREATE UNIQUE INDEX "LiveQuestion_roundId_position_key" ON "LiveQuestion"("roundId", "position");
CREATE INDEX "LiveQuestion_versionId_idx" ON "LiveQuestion"("versionId");
CREATE UNIQUE INDEX "LiveParticipant_roundId_userId_key" ON "LiveParticipant"("roundId", "userId");
CREATE INDEX "LiveParticipant_userId_idx" ON "LiveParticipant"("userId");
CREATE INDEX "LiveVote_participantId_idx" ON "LiveVote"("participantId");

ALTER TABLE "LiveRound" ADD CONSTRAINT "LiveRound_hostId_fkey" FOREIGN KEY ("hostId") REFERENCES "User"("id") ON DELETE SET NULL ON UPDATE CASCADE;
ALTER TABLE "LiveRound" ADD CONSTRAINT "LiveRound_classId_fkey" FOREIGN KEY ("classId") REFERENCES "Class"("id") ON DELETE CASCADE ON UPDATE CASCADE;
ALTER TABLE "LiveRound" ADD CONSTRAINT "LiveRound_assignmentId_fkey" FOREIGN KEY ("assignmentId") REFERENCES "Assignment"("id") ON DELETE SET NULL ON UPDATE CASCADE;
ALTER TABLE "LiveQuestion" ADD CONSTRAINT "LiveQuestion_roundId_fkey" FOREIGN KEY ("roundId") REFERENCES "LiveRound"("id") ON DELETE CASCADE ON UPDATE CASCADE;
ALTER TABLE "LiveQuestion" ADD CONSTRAINT "LiveQuestion_versionId_fkey" FOREIGN KEY ("versionId") REFERENCES "ExerciseVersion"("id") ON DELETE CASCADE ON UPDATE CASCADE;
ALTER TABLE "LiveParticipant" ADD CONSTRAINT "LiveParticipant_roundId_fkey" FOREIGN KEY ("roundId") REFERENCES "LiveRound"("id") ON DELETE CASCADE ON UPDATE CASCADE;
ALTER TABLE "LiveParticipant" ADD CONSTRAINT "LiveParticipant_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE SET NULL ON UPDATE CASCADE;
ALTER TABLE "LiveVote" ADD CONSTRAINT "LiveVote_questionId_fkey" FOREIGN KEY ("questionId") REFERENCES "LiveQuestion"("id") ON DELETE CASCADE ON UPDATE CASCADE;
ALTER TABLE "LiveVote" ADD CONSTRAINT "LiveVote_participantId_fkey" FOREIGN KEY ("participantId") REFERENCES "LiveParticipant"("id") ON DELETE CASCADE ON UPDATE CASCADE;
