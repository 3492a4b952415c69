export interface Findable {
  id: string;
  knownAs: { names: string[]; ids: string[] };
}

export interface PastedList {
  ids: string[];
  /** The entries that name nobody, and those that name several people. */
  unknown: string[];
  ambiguous: string[];
}

const HEADING =
  /^((full|first|last|given|family|user|student|sis user|sis login) ?)?(name|id|number|e-?mail( address)?|login|student|learner|section)s?$/i;

/** Neither case, accents, punctuation nor the order of words tells two names apart. */
function nameKey(text: string): string {
  const plain = text
    .normalize("NFKD")
    .replace(/[\p{M}'’]/gu, "")
    .toLowerCase();
  return (plain.match(/[\p{L}\p{N}]+/gu) ?? []).sort().join(" ");
}

/** A spreadsheet drops an id's leading zeros. */
function idKey(text: string): string {
  return text
    .toLowerCase()
    .replace(/^(mailto:|#)/, "")
    .replace(/^0+(?=\d+$)/, "");
}

function indexBy(learners: readonly Findable[], keysOf: (learner: Findable) => string[]) {
  const index = new Map<string, string[]>();
  for (const learner of learners) {
    for (const key of new Set(keysOf(learner)))
      if (key) index.set(key, [...(index.get(key) ?? []), learner.id]);
  }
  return index;
}

const unquoted = (text: string) => text.replace(/^[\s"'“”]+|[\s"'“”.]+$/g, "");

/**
 * Finds learners in what a teacher pastes: names, addresses, usernames or ids, one to a line or in
 * a row, a mail's recipients, or rows of a spreadsheet. It never guesses: what is unclear is handed back.
 */
export function readPastedList(text: string, learners: readonly Findable[]): PastedList {
  const names = indexBy(learners, ({ knownAs }) => knownAs.names.map(nameKey));
  const ids = indexBy(learners, ({ knownAs }) => knownAs.ids.map(idKey));
  const byId = (entry: string) => ids.get(idKey(entry));
  const byName = (entry: string) => (entry.includes("@") ? undefined : names.get(nameKey(entry)));
  const [chosen, unknown, ambiguous] = [new Set<string>(), new Set<string>(), new Set<string>()];

  /** In order, the entries among some cells. A name may fill two cells, as in "Lee, Ann". */
  function entriesIn(cells: string[]): { entry: string; found?: string[] }[] {
    const entries = [];
    for (let at = 0; at < cells.length; at++) {
      const [cell = "", pair] = [cells[at], cells.slice(at, at + 2).join(", ")];
      const asPair = at + 1 < cells.length ? byName(pair) : undefined;
      const found = asPair ?? byId(cell) ?? byName(cell);
      entries.push({ entry: asPair ? pair : cell, found });
      if (asPair) at += 1;
    }
    return entries;
  }

  function note(entry: string, found: string[] | undefined): void {
    if (found?.length === 1) chosen.add(found[0] as string);
    else if (found) ambiguous.add(entry);
    else if (!HEADING.test(entry)) unknown.add(entry);
  }

  /** Every cell that names anybody must agree on one person. */
  function noteOnePerson(cells: string[]): void {
    if (cells.every((cell) => HEADING.test(cell))) return;
    const found = entriesIn(cells).flatMap((each) => (each.found ? [each.found] : []));
    const agreed = found[0]?.filter((id) => found.every((some) => some.includes(id)));
    note(cells.join(" "), agreed);
  }

  function noteList(list: string): void {
    // A name with its address, as a mail program writes them, is one person.
    const rest = list.replace(
      /("[^"]*"|[^,;<>]*)\s*<([^<>]+)>/g,
      (_, name: string, address: string) => {
        note(unquoted(address), byId(unquoted(address)) ?? byName(name));
        return ",";
      },
    );
    const cells = rest.split(/[,;]/).map(unquoted).filter(Boolean);
    const entries = entriesIn(cells).flatMap((each) => {
      if (each.found || !/[@\d]/.test(each.entry)) return each;
      // Addresses and ids may stand among words, with only spaces between them.
      const pieces = each.entry.split(/([^\s()]*[@\d][^\s()]*)/);
      const words = pieces.map((piece) => unquoted(piece.replace(/[()]/g, ""))).filter(Boolean);
      const found = words.map((entry) => ({ entry, found: byId(entry) ?? byName(entry) }));
      return found.some((one) => one.found) ? found : each;
    });
    const sure = new Set(entries.flatMap(({ found }) => (found?.length === 1 ? found : [])));
    for (const { entry, found } of entries)
      if (found?.length === 1 || !found?.some((id) => sure.has(id))) note(entry, found);
  }

  for (const raw of text.split(/[\r\n]+/)) {
    const line = raw.replace(/^\s*(?:[-*•]|\d{1,3}[.)])\s+/, "");
    const cells = line.split("\t").map(unquoted).filter(Boolean);
    if (cells.length > 1) noteOnePerson(cells);
    else noteList(line);
  }
  return { ids: [...chosen], unknown: [...unknown], ambiguous: [...ambiguous] };
}
