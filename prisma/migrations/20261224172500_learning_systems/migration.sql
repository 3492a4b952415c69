ALTER TABLE "Assignment" ADD COLUMN "originId" TEXT;

CREATE TYPE "LtiRole" AS ENUM ('LEARNER', 'ASSISTANT', 'TEACHER');

CREATE TABLE "LtiKey" (
    "id" TEXT NOT NULL,
    "privateKey" JSONB NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,
    "retiredAt" TIMESTAMPTZ(3),

    CONSTRAINT "LtiKey_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "LtiInvitation" (
    "tokenHash" TEXT NOT NULL,
    "expiresAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "LtiInvitation_pkey" PRIMARY KEY ("tokenHash")
);

CREATE TABLE "LtiPlatform" (
    "id" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "issuer" TEXT NOT NULL,
    "clientId" TEXT NOT NULL,
    "authorizationUrl" TEXT NOT NULL,
    "tokenUrl" TEXT NOT NULL,
    "keysUrl" TEXT NOT NULL,
    "audience" TEXT,
    "sites" TEXT[] DEFAULT ARRAY[]::TEXT[],
    "deploymentIds" TEXT[] DEFAULT ARRAY[]::TEXT[],
    "anyDeployment" BOOLEAN NOT NULL DEFAULT false,
    "product" TEXT,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "workerId" TEXT,
    "busyUntil" TIMESTAMPTZ(3),
    "outages" INTEGER NOT NULL DEFAULT 0,

    CONSTRAINT "LtiPlatform_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "LtiLaunch" (
    "id" TEXT NOT NULL,
    "platformId" TEXT NOT NULL,
    "nonce" TEXT NOT NULL,
    "userId" TEXT,
    "message" JSONB,
    "expiresAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "LtiLaunch_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "LtiCourse" (
    "id" TEXT NOT NULL,
    "platformId" TEXT NOT NULL,
    "contextId" TEXT NOT NULL,
    "classId" TEXT NOT NULL,
    "title" TEXT NOT NULL,
    "rosterUrl" TEXT,
    "lineItemsUrl" TEXT,
    "missingIsZero" BOOLEAN NOT NULL DEFAULT false,
    "sections" JSONB NOT NULL DEFAULT '{}',
    "rosterDueAt" TIMESTAMPTZ(3),
    "rosterSyncedAt" TIMESTAMPTZ(3),
    "rosterProblem" TEXT,

    CONSTRAINT "LtiCourse_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "LtiMember" (
    "id" TEXT NOT NULL,
    "courseId" TEXT NOT NULL,
    "subject" TEXT NOT NULL,
    "userId" TEXT NOT NULL,
    "role" "LtiRole",
    "listedAs" "LtiRole",
    "sections" TEXT[] DEFAULT ARRAY[]::TEXT[],

    CONSTRAINT "LtiMember_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "LtiActivity" (
    "id" TEXT NOT NULL,
    "courseId" TEXT NOT NULL,
    "resourceLinkId" TEXT NOT NULL,
    "assignmentId" TEXT NOT NULL,
    "title" TEXT NOT NULL,
    "lineItemUrl" TEXT,
    "sending" BOOLEAN NOT NULL DEFAULT true,
    "checkAt" TIMESTAMPTZ(3) NOT NULL,
    "changes" INTEGER NOT NULL DEFAULT 0,

    CONSTRAINT "LtiActivity_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "LtiScore" (
    "activityId" TEXT NOT NULL,
    "memberId" TEXT NOT NULL,
    "points" DOUBLE PRECISION,
    "possible" DOUBLE PRECISION NOT NULL,
    "reason" TEXT,
    "submittedAt" TIMESTAMPTZ(3),
    "sendAt" TIMESTAMPTZ(3),
    "tries" INTEGER NOT NULL DEFAULT 0,
    "triedAt" TIMESTAMPTZ(3),
    "problem" TEXT,
    "sentPoints" DOUBLE PRECISION,
    "sentPossible" DOUBLE PRECISION,
    "sentAt" TIMESTAMPTZ(3),

    CONSTRAINT "LtiScore_pkey" PRIMARY KEY ("activityId", "memberId")
);

CREATE UNIQUE INDEX "LtiPlatform_issuer_clientId_key" ON "LtiPlatform"("issuer", "clientId");
CREATE UNIQUE INDEX "LtiLaunch_nonce_key" ON "LtiLaunch"("nonce");
CREATE INDEX "LtiLaunch_userId_idx" ON "LtiLaunch"("userId");
CREATE UNIQUE INDEX "LtiCourse_classId_key" ON "LtiCourse"("classId");
CREATE UNIQUE INDEX "LtiCourse_platformId_contextId_key" ON "LtiCourse"("platformId", "contextId");
CREATE UNIQUE INDEX "LtiMember_courseId_subject_key" ON "LtiMember"("courseId", "subject");
CREATE INDEX "LtiMember_userId_idx" ON "LtiMember"("userId");
CREATE UNIQUE INDEX "LtiActivity_courseId_resourceLinkId_key" ON "LtiActivity"("courseId", "resourceLinkId");
CREATE INDEX "LtiActivity_assignmentId_idx" ON "LtiActivity"("assignmentId");
CREATE INDEX "LtiActivity_checkAt_idx" ON "LtiActivity"("checkAt");
CREATE INDEX "LtiScore_memberId_idx" ON "LtiScore"("memberId");
CREATE INDEX "LtiScore_sendAt_idx" ON "LtiScore"("sendAt");

ALTER TABLE "LtiLaunch" ADD CONSTRAINT "LtiLaunch_platformId_fkey" FOREIGN KEY ("platformId") REFERENCES "LtiPlatform"("id") ON DELETE CASCADE ON UPDATE CASCADE;
ALTER TABLE "LtiLaunch" ADD CONSTRAINT "LtiLaunch_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE SET NULL ON UPDATE CASCADE;
ALTER TABLE "LtiCourse" ADD CONSTRAINT "LtiCourse_platformId_fkey" FOREIGN KEY ("platformId") REFERENCES "LtiPlatform"("id") ON DELETE CASCADE ON UPDATE CASCADE;
ALTER TABLE "LtiCourse" ADD CONSTRAINT "LtiCourse_classId_fkey" FOREIGN KEY ("classId") REFERENCES "Class"("id") ON DELETE CASCADE ON UPDATE CASCADE;
ALTER TABLE "LtiMember" ADD CONSTRAINT "LtiMember_courseId_fkey" FOREIGN KEY ("courseId") REFERENCES "LtiCourse"("id") ON DELETE CASCADE ON UPDATE CASCADE;
ALTER TABLE "LtiMember" ADD CONSTRAINT "LtiMember_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;
ALTER TABLE "LtiActivity" ADD CONSTRAINT "LtiActivity_courseId_fkey" FOREIGN KEY ("courseId") REFERENCES "LtiCourse"("id") ON DELETE CASCADE ON UPDATE CASCADE;
ALTER TABLE "LtiActivity" ADD CONSTRAINT "LtiActivity_assignmentId_fkey" FOREIGN KEY ("assignmentId") REFERENCES "Assignment"("id") ON DELETE CASCADE ON UPDATE CASCADE;
ALTER TABLE "LtiScore" ADD CONSTRAINT "LtiScore_activityId_fkey" FOREIGN KEY ("activityId") REFERENCES "LtiActivity"("id") ON DELETE CASCADE ON UPDATE CASCADE;
ALTER TABLE "LtiScore" ADD CONSTRAINT "LtiScore_memberId_fkey" FOREIGN KEY ("memberId") REFERENCES "LtiMember"("id") ON DELETE CASCADE ON UPDATE CASCADE;
