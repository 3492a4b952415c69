import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { readRoster } from "./read";

const roster = (names: string[]) =>
  `Name,Email\r\n${names.map((name, n) => `${name},u${n}@x.edu`).join("\r\n")}`;
const namesIn = (bytes: Buffer, encoding?: string) =>
  readRoster(bytes, { encoding }).people.map((person) => person.name);

test.each([
  ["windows-1252", "Zoë Sample, José de la Prueba, Ann O’Example"],
  ["windows-1252", "Søren Møller, Åsa Sæther, Bjørn Ødegård"],
  ["windows-1252", "Hélène Lefèvre, François Noël, Niccolò Forlì"],
  ["windows-1252", "João Conceição, Íñigo Muñoz, Jürgen Weiß, Þóra Guðmundsdóttir"],
  ["windows-1252", "ÉMILE MÜLLER"],
  ["windows-1252", "Kari Røed"],
  ["windows-1250", "Łukasz Wałęsa, Zofia Wiśniewska"],
  ["windows-1250", "Jiří Dvořák, Zdeněk Černý"],
  ["windows-1254", "Ayşe Yılmaz, Çağrı Öztürk, İpek Doğan"],
  ["windows-1251", "Иван Петров, Анна Смирнова"],
  ["windows-1253", "Νίκος Παπαδόπουλος, Άννα Γεωργίου"],
  ["macintosh", "Zoë Sample, José de la Prueba"],
  ["cp850", "Zoë Sample, José Müller"],
  ["shift_jis", "山田 太郎, 佐藤 花子"],
  ["gb18030", "王伟, 张敏"],
  ["gb18030", "李明"],
  ["euc-kr", "김민준, 이서연"],
  ["big5", "陳怡君, 林志明, 張雅婷"],
  ...["utf-16le", "utf-16be"].map((encoding) => [encoding, "Zoë Sample, 王伟"]),
])("%s with no mark: %s", (encoding, list) => {
  const names = list.split(", ");
  expect(namesIn(iconv.encode(roster(names), encoding))).toEqual(names);
});

test("one letter of another code page in UTF-8", () => {
  const [before = "", after = ""] = roster(["Zoë Sample", "Jos? Prueba"]).split("?");
  const bytes = Buffer.concat([Buffer.from(before), Buffer.of(0xe9), Buffer.from(after)]);
  expect(namesIn(bytes)).toEqual(["Zoë Sample", "José Prueba"]);
});

test("a guess is declared, and can be overruled", () => {
  const bytes = iconv.encode(roster(["Ana Mačka"]), "windows-1250");
  expect(readRoster(bytes).notes[0]).toMatch(/not Unicode and was read as/);
  expect(namesIn(bytes, "windows-1250")).toEqual(["Ana Mačka"]);
  expect(readRoster(bytes, { encoding: "klingon" }).problems[0]?.message).toMatch(
    /not a known encoding/,
  );
});
