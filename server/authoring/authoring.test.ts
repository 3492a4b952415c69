import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import iconv from "iconv-lite";
import { beforeAll, describe, expect, test } from "vitest";
import { LIMITS } from "@/engine/limits";
import { SERVER_LIMITS } from "@/server/limits";
import { courseExercises } from "@/exercises/course/load";
import { KIND_IDS } from "@/exercises/kinds/registry";
import { parseExercise } from "@/exercises/parse";
import { createAssignment } from "../assignments/assignments";
import { newAssignment } from "../assignments/inputs";
import { poseAssigned } from "../attempts/pose";
import { posePractice } from "../attempts/practice";
import { reportProblem } from "../problem-reports/send";
import { reviewAttempt } from "../attempts/review";
import { submitAnswer } from "../attempts/submit";
import { syncCourse } from "../bank/course";
import { searchBank } from "../bank/search";
import { createClassroom } from "../classes/testing/classroom";
import { db } from "../database/client";
import { freshDatabase } from "../database/testing/database";
import { createUser } from "../database/testing/users";
import { createSet, requireSet } from "../sets/sets";
import { exportSet, importSet } from "../sets/transfer";
import { exportAll, exportExercise } from "./export";
import { requireImage } from "./images";
import { importExercises } from "./import";
import { listOwn } from "./list";
import { archiveExercise, discardDraft, requireOwn } from "./own";
import { previewText, tryAnswer } from "./preview";
import { markOwnReport, recordOf, versionText } from "./record";
import { checkDraft, saveExercise } from "./save";
import { startingText } from "./starting-text";

freshDatabase();
beforeAll(syncCourse);

const NOW = new Date();
const NOT_FOUND = { status: 404 };
const BUILT_IN = courseExercises()[0]?.exercise.id ?? "";

const exercise = (item = "2", title = "Café") =>
  `# ${title}\n\n\`\`\`python\na = [1]\nb = a\nb[0] = ${item}\nprint(a)\n\`\`\`\n`;
const withId = (id: string, item?: string) => `---\nid: ${id}\n---\n${exercise(item)}`;
const BROKEN = exercise("= 2");

const newTeacher = () => createUser({ role: "TEACHER" });
const ownInBank = async (...call: Parameters<typeof searchBank>) =>
  (await searchBank(...call)).filter(({ builtIn }) => !builtIn);

describe("saving", () => {
  test("sound text is offered at once, with what it detects, until it is archived", async () => {
    const teacher = await newTeacher();
    const { id, problems } = await saveExercise(teacher, null, exercise());
    expect(problems).toEqual([]);
    expect(await ownInBank(teacher, { misconception: "assignment-copies" })).toMatchObject([
      { id, title: "Café" },
    ]);
    expect(await listOwn(teacher, "CAFÉ print")).toMatchObject([
      { id, usable: true, hasDraft: false },
    ]);
    expect(await listOwn(teacher, "café tuple")).toEqual([]);

    await archiveExercise(teacher, id, NOW);
    expect(await ownInBank(teacher)).toEqual([]);
    await archiveExercise(teacher, id, null);
    expect(await ownInBank(teacher)).toHaveLength(1);
  });

  test("text with a problem is kept as a draft, which cannot be used until it is mended", async () => {
    const teacher = await newTeacher();
    const { id, problems } = await saveExercise(teacher, null, BROKEN);
    expect(problems).toEqual([{ line: 6, message: expect.stringContaining("SyntaxError") }]);
    expect(await requireOwn(teacher, id)).toMatchObject({ current: null, draft: BROKEN });
    await expect(createSet(teacher, { items: [{ exerciseId: id, points: 1 }] })).rejects.toThrow(
      "does not exist",
    );

    expect(await saveExercise(teacher, id, exercise())).toEqual({ id, problems: [] });
    await saveExercise(teacher, id, "no heading");
    expect(await requireOwn(teacher, id)).toMatchObject({
      current: exercise(),
      draft: "no heading",
    });
    expect((await posePractice(teacher, id, NOW)).posed.title).toBe("Café");
    await discardDraft(teacher, id);
    expect(await requireOwn(teacher, id)).toMatchObject({ current: exercise(), draft: null });
  });

  test("an edit is a new version, and an old attempt and its report keep theirs", async () => {
    const { teacher, learner, course } = await createClassroom();
    const { id } = await saveExercise(teacher, null, exercise("2"));
    const set = await createSet(teacher, { items: [{ exerciseId: id, points: 1 }] });
    await createAssignment(teacher, course.id, newAssignment.parse({ setId: set.id }), NOW);
    const item = await db().assignmentItem.findFirstOrThrow({ where: { exerciseId: id } });
    const { target } = await poseAssigned(learner, item.id, NOW);
    const sent = { target, answer: { text: "[2]" }, idempotencyKey: "a-key-for-it", hintsUsed: 0 };
    const { attemptId } = await submitAnswer(learner, sent, NOW);
    await reportProblem(learner, target, "Too easy", NOW);

    await saveExercise(teacher, id, exercise("3"));
    await saveExercise(teacher, id, exercise("3"));
    expect((await reviewAttempt(learner, attemptId ?? "", NOW)).outcome).toMatchObject({
      verdict: "correct",
      feedback: { run: { stdout: "[2]\n" } },
    });
    const { versions, reports, uses } = await recordOf(teacher, id);
    expect(versions).toMatchObject([
      { number: 2, current: true, attempts: 0 },
      { number: 1, current: false, attempts: 1 },
    ]);
    expect(await versionText(teacher, id, target.versionId)).toBe(exercise("2"));
    expect(uses).toMatchObject([{ className: "Intro", version: 1, current: false }]);
    expect(reports).toMatchObject([{ name: learner.name, message: "Too easy", version: 1 }]);

    const reportId = reports[0]?.id ?? "";
    await expect(markOwnReport(await newTeacher(), id, reportId, NOW)).rejects.toMatchObject(
      NOT_FOUND,
    );
    expect(await listOwn(teacher)).toMatchObject([{ openReports: 1 }]);
    await markOwnReport(teacher, id, reportId, NOW);
    expect(await listOwn(teacher)).toMatchObject([{ openReports: 0 }]);
  });

  test("nobody else can read or change it, nor can anyone change the course", async () => {
    const [teacher, other] = [await newTeacher(), await newTeacher()];
    const { id } = await saveExercise(teacher, null, exercise());
    await saveExercise(teacher, id, BROKEN);
    for (const refused of [
      () => saveExercise(other, id, exercise("3")),
      () => saveExercise(other, BUILT_IN, exercise("3")),
      () => archiveExercise(other, BUILT_IN, NOW),
      () => archiveExercise(other, id, NOW),
      () => checkDraft(other, id),
      () => discardDraft(other, id),
      () => exportExercise(other, id),
      () => startingText(other, { kind: "output", copy: id }),
      () => posePractice(other, id, NOW),
    ]) {
      await expect(refused()).rejects.toMatchObject(NOT_FOUND);
    }
    expect([await listOwn(other), await ownInBank(other)]).toEqual([[], []]);
    expect((await recordOf(other, id)).versions).toEqual([]);
  });

  test("an id may be declared once among a teacher's exercises, and a copy drops it", async () => {
    const teacher = await newTeacher();
    const { id } = await saveExercise(teacher, null, withId("one"));
    expect((await saveExercise(teacher, null, withId("one", "3"))).problems).toEqual([
      { line: 2, message: expect.stringContaining("Duplicate id") },
    ]);
    const copy = await startingText(teacher, { kind: "output", copy: id });
    expect((await saveExercise(teacher, null, copy)).problems).toEqual([]);
  });
});

describe("starting and previewing", () => {
  test.each(KIND_IDS)("the starter for %s is sound", async (kind) => {
    const teacher = await newTeacher();
    const markdown = await startingText(teacher, { kind });
    const preview = await previewText(teacher, { markdown, variant: 0, id: null });
    expect(preview).toMatchObject({ problems: [], warnings: [], shown: { question: { kind } } });
    expect(preview.shown?.key.map(({ right }) => right)).toContain(true);
  });

  test("a shared program, fences and all, and a built-in exercise become one's own", async () => {
    const teacher = await newTeacher();
    const source = 'print("""\n```\n""")\n';
    const program = await db().sharedProgram.create({ data: { source } });
    expect(
      parseExercise(await startingText(teacher, { kind: "output", program: program.id })),
    ).toMatchObject({
      exercise: { code: source, hints: [] },
      problems: [],
    });
    const copy = parseExercise(await startingText(teacher, { kind: "output", copy: BUILT_IN }));
    const { title, topic, code } = courseExercises()[0]?.exercise ?? {};
    expect(copy.exercise).toMatchObject({ title, topic, code });
  });

  test("a preview gives each sound variant's key and wrong answers, and judges a trial", async () => {
    const teacher = await newTeacher();
    const markdown = `---\nvary:\n  n: [5, "5 +"]\n---\n${exercise("$n")}`;
    const first = await previewText(teacher, { markdown, variant: 0, id: null });
    expect(first).toMatchObject({
      variants: 2,
      problems: [{ line: 10 }],
      shown: { key: [{ expected: "[5]" }] },
    });
    expect(first.shown?.detected).toMatchObject([
      { beliefs: [{ id: "assignment-copies" }], parts: [{ given: "[1]" }] },
      { beliefs: [{ id: "assignment-moves" }], parts: [{ given: "NameError" }] },
    ]);
    expect((await previewText(teacher, { markdown, variant: 1, id: null })).shown).toBeNull();

    const trial = (answer: unknown) => tryAnswer(teacher, { markdown, variant: 0, answer });
    expect(await trial({ text: "[ 5 ]" })).toMatchObject({ verdict: "correct" });
    expect((await trial({ text: "[1]" })).explanations[0]).toContain("b = a");
    await expect(trial({ code: "" })).rejects.toMatchObject({ status: 400 });
  });
});

describe("files", () => {
  test("a zip's exercises are read in any encoding, each with its own outcome", async () => {
    const teacher = await newTeacher();
    const zip = zipSync({
      "a.md": iconv.encode(exercise("2").replaceAll("\n", "\r\n"), "utf16le", { addBOM: true }),
      "b.MD": iconv.encode(exercise("3"), "windows-1252"),
      "c.md": strToU8(BROKEN),
      "d.md": new Uint8Array([0x89, 0x50, 0, 0, 0x47, 1, 2, 3]),
      "e.md": strToU8(" \n"),
      "f.md": strToU8("#".repeat(LIMITS.exerciseBytes + 1)),
      "g.md": strToU8(withId("twice")),
      "h.md": strToU8(withId("twice", "3")),
      "loops/i.md": strToU8(exercise("4")),
      "README.md": strToU8("# About"),
      "__MACOSX/._a.md": strToU8("x"),
      "picture.png": strToU8("x"),
    });
    const files = await importExercises(teacher, "week.zip", zip);
    expect(files.map(({ file, outcome, note }) => [file, outcome, note])).toEqual([
      ["a.md", "added", null],
      ["b.MD", "added", expect.stringContaining("1252")],
      ["c.md", "added", null],
      ["d.md", "refused", expect.stringContaining("not a text file")],
      ["e.md", "refused", "The file is empty."],
      ["f.md", "refused", expect.stringContaining("256 KB")],
      ["g.md", "added", null],
      ["h.md", "refused", expect.stringContaining("g.md already has")],
      ["loops/i.md", "added", null],
    ]);
    for (const { id } of files) if (id) await checkDraft(teacher, id);
    expect((await ownInBank(teacher)).map(({ title }) => title)).toEqual(Array(4).fill("Café"));
    expect(await ownInBank(teacher, { topic: "loops" })).toHaveLength(1);

    await importExercises(teacher, "week.zip", zip);
    expect(await listOwn(teacher)).toHaveLength(5);
    expect(await importExercises(teacher, "g.md", strToU8(withId("twice", "9")))).toMatchObject([
      { outcome: "updated", id: files[6]?.id },
    ]);
  });

  test.each([
    ["x.zip", zipSync({ "a.md": strToU8(exercise()) }).subarray(0, 60), "cannot be read"],
    ["x.zip", zipSync({ "a.py": strToU8("a") }), "no Markdown"],
    ["x.zip", zipSync({}), "no Markdown"],
    ["x.docx", zipSync({ "word/document.xml": strToU8("a") }), "no Markdown"],
    ["x.zip", zipSync({ "a.md": new Uint8Array(SERVER_LIMITS.importBytes + 1) }), "5 MB"],
    [
      "x.zip",
      zipSync(Object.fromEntries(Array.from({ length: 501 }, (_, n) => [`${n}.md`, strToU8("a")]))),
      "500",
    ],
    ["x.py", strToU8("print(1)"), "Choose Markdown"],
  ])("%s is refused whole (%#)", async (name, bytes, cause) => {
    const teacher = await newTeacher();
    await expect(importExercises(teacher, name, bytes)).rejects.toThrow(cause);
    expect(await listOwn(teacher)).toEqual([]);
  });

  test("an export holds every text under a name of its own, and importing it adds nothing", async () => {
    const teacher = await newTeacher();
    const texts = [exercise("2"), exercise("3"), exercise("4", "../README"), BROKEN];
    for (const text of texts) await saveExercise(teacher, null, text);
    const zip = await exportAll(teacher);
    expect(Object.entries(unzipSync(zip)).map(([name, bytes]) => [name, strFromU8(bytes)])).toEqual(
      ["cafe.md", "cafe-2.md", "readme-exercise.md", "drafts/cafe-3.md"].map((name, at) => [
        name,
        texts[at],
      ]),
    );
    expect(await importExercises(teacher, "exercises.zip", zip)).toHaveLength(4);
    expect(await listOwn(teacher)).toHaveLength(4);
  });
});

describe("a problem set's file", () => {
  const fileOf = (exercises: unknown, more = {}) =>
    strToU8(
      JSON.stringify({
        format: "namesake-problem-set",
        version: 1,
        title: "Week",
        exercises,
        ...more,
      }),
    );

  test("carries order, points and the teacher's own exercises to another teacher", async () => {
    const [teacher, other] = [await newTeacher(), await newTeacher()];
    const { id } = await saveExercise(teacher, null, withId("mine"));
    const items = [
      { exerciseId: id, points: 2.5 },
      { exerciseId: BUILT_IN, points: 0 },
    ];
    const set = await createSet(teacher, { title: "Übung 1", items });
    await expect(exportSet(other, set.id)).rejects.toMatchObject(NOT_FOUND);
    const text = JSON.stringify(await exportSet(teacher, set.id), null, 2);

    for (const encoding of ["utf8", "utf16le"] as const) {
      const imported = await importSet(other, iconv.encode(text, encoding, { addBOM: true }));
      expect(await requireSet(other, imported.id)).toMatchObject({
        title: "Übung 1",
        items: [{ title: "Café", points: 2.5 }, items[1]],
      });
    }
    expect(await listOwn(other)).toHaveLength(1);
    const again = await importSet(teacher, strToU8(text));
    expect((await requireSet(teacher, again.id)).items).toMatchObject(items);
  });

  test.each([
    [strToU8("name,email"), "not a problem set"],
    [strToU8("[]"), "not a problem set"],
    [fileOf([], { version: 2 }), "another version"],
    [fileOf([{ markdown: exercise() }, { markdown: BROKEN }]), /Exercise 2 .* Line 6: SyntaxError/],
    [fileOf([{ id: "no-such" }]), 'no exercise "no-such"'],
    [fileOf([{ id: BUILT_IN }, { id: BUILT_IN }]), "twice"],
    [fileOf([{ id: BUILT_IN, points: -1 }]), /Exercise 1 .* Points must/],
    [fileOf([{}]), "needs either"],
    [fileOf(Array(101).fill({ id: BUILT_IN })), "at most 100"],
  ])("that is unfit stores nothing, and the cause is named (%#)", async (bytes, cause) => {
    const teacher = await newTeacher();
    await expect(importSet(teacher, bytes)).rejects.toThrow(cause);
    expect(await listOwn(teacher)).toEqual([]);
    expect(await db().problemSet.count({ where: { ownerId: teacher.id } })).toBe(0);
  });
});

describe("an image", () => {
  const png = (last: number) => Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 13, 10, 26, 10, last);
  const text = exercise().replace("```", "![two names](My%20figure.png)\n\n```");
  const shownBy = async (author: Parameters<typeof requireOwn>[0], id: string) => {
    const { posed } = await posePractice(author, id, NOW);
    return [
      ...(await requireImage(/src="\/api\/images\/(.+?)"/.exec(posed.promptHtml)?.[1] ?? "")),
    ];
  };

  test("comes from its zip, and goes out again with the exercise and with a set", async () => {
    const author = await createUser({ role: "TEACHER" });
    const zip = zipSync({ "w/a.md": strToU8(text), "w/my figure.PNG": png(1) });
    const id = (await importExercises(author, "w.zip", zip))[0]?.id ?? "";
    expect((await checkDraft(author, id)).problems).toEqual([]);
    expect(await shownBy(author, id)).toEqual([...png(1)]);

    const set = await createSet(author, { title: "S", items: [{ exerciseId: id, points: 1 }] });
    const setFile = strToU8(JSON.stringify(await exportSet(author, set.id)));
    const exported = await exportAll(author);
    await db().image.deleteMany();
    expect(await importExercises(author, "e.zip", exported)).toMatchObject([
      { outcome: "unchanged" },
    ]);
    expect(await shownBy(author, id)).toEqual([...png(1)]);
    await db().image.deleteMany();
    await importSet(await createUser({ role: "TEACHER" }), setFile);
    expect(await shownBy(author, id)).toEqual([...png(1)]);
  });

  test("is a problem until it is imported, and must be one", async () => {
    const author = await createUser({ role: "TEACHER" });
    const { id, problems } = await saveExercise(author, null, text);
    expect(problems).toMatchObject([{ message: expect.stringContaining("missing") }]);
    await expect(importExercises(author, "my figure.png", strToU8("<html>"))).rejects.toThrow(
      "not a PNG",
    );
    await expect(importExercises(author, "other.png", png(2))).rejects.toThrow("lacks an image");
    await importExercises(author, "my figure.png", png(2));
    expect((await checkDraft(author, id)).problems).toEqual([]);
    expect(await shownBy(author, id)).toEqual([...png(2)]);
  });

  test("that is missing does not keep an older set file from opening", async () => {
    const author = await createUser({ role: "TEACHER" });
    const file = {
      format: "namesake-problem-set",
      version: 1,
      title: "S",
      exercises: [{ markdown: text }],
    };
    const { id } = await importSet(author, strToU8(JSON.stringify(file)));
    expect((await requireSet(author, id)).items).toHaveLength(1);
  });
});
