import path from "node:path/posix";

/** Files that tests read at run time, so that no import leads to them. The first match counts. */
const READ_BY = Object.entries({
  "engine/python/namesake/models/": "engine/diagnosis/models.test.ts",
  "engine/diagnosis/testing/": "engine/diagnosis/models.test.ts",
  "engine/python/namesake/kinds/": "exercises/kinds/kinds.test.ts",
  "engine/python/": "engine/engine.test.ts",
  "content/misconceptions/": "engine/diagnosis/models.test.ts",
  "content/topics/": "exercises/course/topics.test.ts",
  "prisma/": "server/database/migrate.test.ts",
});

/**
 * @param {string} test
 * @param {string} source
 * @returns {string[]} the paths that it imports, from the root and without their endings
 */
function importsOf(test, source) {
  return [...source.matchAll(/from "(@\/|\.\.?\/)([^"]+)"/g)].map(([, start = "", rest = ""]) =>
    (start === "@/" ? rest : path.join(path.dirname(test), start, rest)).replace(/\.js$/, ""),
  );
}

/**
 * The unit tests closest to some changed files, closest first. Following imports all the way would
 * choose nearly every test for a change to the engine.
 * @param {string[]} changed
 * @param {Map<string, string>} tests the source of each test file
 * @returns {string[]}
 */
export function nearestTests(changed, tests) {
  const names = [...tests.keys()];
  const own = changed.flatMap((file) => {
    const reader = READ_BY.find(([folder]) => file.startsWith(folder))?.[1];
    const beside = file.replace(/(\.test)?\.(tsx?|js)$/, ".test.ts");
    return names.filter((test) => test === beside || test === reader);
  });
  const others = changed
    .filter((file) => /(?<!\.test)\.(tsx?|js)$/.test(file))
    .flatMap((file) => {
      const stem = file.replace(/\.\w+$/, "");
      const importing = [...tests].filter(([test, text]) => importsOf(test, text).includes(stem));
      if (importing.length > 0) return importing.map(([test]) => test);
      for (let folder = path.dirname(file); folder !== "."; folder = path.dirname(folder)) {
        const inFolder = names.filter((test) => path.dirname(test) === folder);
        if (inFolder.length > 0) return inFolder;
      }
      return [];
    });
  return [...new Set([...own, ...others])];
}
