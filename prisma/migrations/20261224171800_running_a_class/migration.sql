ALTER TABLE "Enrollment"
    ADD COLUMN "sectionIds" TEXT[] DEFAULT ARRAY[]::TEXT[],
    ADD COLUMN "extraDays" INTEGER NOT NULL DEFAULT 0,
    ADD COLUMN "extraTimePercent" INTEGER NOT NULL DEFAULT 0,
    ADD COLUMN "extraAttempts" INTEGER NOT NULL DEFAULT 0;

ALTER TABLE "Assignment" ADD COLUMN "gradebookPoints" DOUBLE PRECISION;

CREATE TABLE "PersonalToken" (
    "id" TEXT NOT NULL,
    "userId" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "tokenHash" TEXT NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "lastUsedAt" TIMESTAMPTZ(3),

    CONSTRAINT "PersonalToken_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "ClassAssistant" (
    "classId" TEXT NOT NULL,
    "userId" TEXT NOT NULL,
    "sectionIds" TEXT[] DEFAULT ARRAY[]::TEXT[],

    CONSTRAINT "ClassAssistant_pkey" PRIMARY KEY ("classId","userId")
);

CREATE TABLE "Section" (
    "id" TEXT NOT NULL,
    "classId" TEXT NOT NULL,
    "name" TEXT NOT NULL,

    CONSTRAINT "Section_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "SectionDeadline" (
    "assignmentId" TEXT NOT NULL,
    "sectionId" TEXT NOT NULL,
    "opensAt" TIMESTAMPTZ(3),
    "dueAt" TIMESTAMPTZ(3),
    "closesAt" TIMESTAMPTZ(3),

    CONSTRAINT "SectionDeadline_pkey" PRIMARY KEY ("assignmentId","sectionId")
);

CREATE TABLE "Excusal" (
    "assignmentId" TEXT NOT NULL,
    "userId" TEXT NOT NULL,

    CONSTRAINT "Excusal_pkey" PRIMARY KEY ("assignmentId","userId")
);

CREATE UNIQUE INDEX "PersonalToken_tokenHash_key" ON "PersonalToken"("tokenHash");

CREATE INDEX "PersonalToken_userId_idx" ON "PersonalToken"("userId");

CREATE INDEX "ClassAssistant_userId_idx" ON "ClassAssistant"("userId");

CREATE UNIQUE INDEX "Section_classId_name_key" ON "Section"("classId", "name");

CREATE INDEX "SectionDeadline_sectionId_idx" ON "SectionDeadline"("sectionId");

CREATE INDEX "Excusal_userId_idx" ON "Excusal"("userId");

ALTER TABLE "PersonalToken" ADD CONSTRAINT "PersonalToken_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "ClassAssistant" ADD CONSTRAINT "ClassAssistant_classId_fkey" FOREIGN KEY ("classId") REFERENCES "Class"("id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "ClassAssistant" ADD CONSTRAINT "ClassAssistant_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "Section" ADD CONSTRAINT "Section_classId_fkey" FOREIGN KEY ("classId") REFERENCES "Class"("id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "SectionDeadline" ADD CONSTRAINT "SectionDeadline_assignmentId_fkey" FOREIGN KEY ("assignmentId") REFERENCES "Assignment"("id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "SectionDeadline" ADD CONSTRAINT "SectionDeadline_sectionId_fkey" FOREIGN KEY ("sectionId") REFERENCES "Section"("id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "Excusal" ADD CONSTRAINT "Excusal_assignmentId_fkey" FOREIGN KEY ("assignmentId") REFERENCES "Assignment"("id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "Excusal" ADD CONSTRAINT "Excusal_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;
