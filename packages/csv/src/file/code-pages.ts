import { describe, fail } from "@pgfixed/core/internal";
import iconv from "iconv-lite";
import { keyOf } from "./names.ts";

// A statement has too little prose for statistics. So each code page is tried, and one is taken
// only if it alone gives text that some language could have written.

const WESTERN = "àáâãäåæçèéêëìíîïñòóôõöøùúûüÿßœšž";

/** Code pages, each with the letters past ASCII of the languages that are written in it. */
const USUAL: Record<string, readonly string[]> = {
  "windows-1252": [WESTERN, "áæéíóöúýðþ"],
  "windows-1250": ["ąćęłńóśźż", "áäčďéěíľňóôöřšťúüůýž", "áéíóöőúüű", "čćđšž", "ăâîşţ"].map(
    (letters) => `${letters}é`,
  ),
  "windows-1251": ["а-яёіїєґўђјљњћџ"],
  "windows-1253": ["ΐά-ώ"],
  "windows-1254": ["âçğıİîöşûüé"],
  "windows-1255": ["א-ת"],
  "windows-1256": ["\\p{Script_Extensions=Arabic}"],
  "windows-1257": ["ąčęėįšųūž", "āčēģīķļņšūž"],
  "windows-874": ["\\u0e01-\\u0e4e"],
  "koi8-r": ["а-яё"],
  shift_jis: ["\\p{Script=Han}\\u3000-\\u30ff\\uff01-\\uff5e"],
  gbk: ["\\p{Script=Han}\\u3000-\\u303f\\uff01-\\uff5e"],
  big5: ["\\p{Script=Han}\\u3000-\\u303f\\uff01-\\uff5e"],
  "euc-kr": ["가-힣"],
};

/** Tried only when none of the usual ones fits. */
const RARE: typeof USUAL = { macintosh: [WESTERN], cp850: [WESTERN], cp866: ["а-яё"] };

/** Every character but the one that stands for a byte with no meaning. */
const ANY = "\\0-\\ufffc";

const SYMBOLS = "\\u00a0€£¥¢§©®™°ºª±×·•«»´‘’“”„–—…¡¿²³½¼¾№";
const VOWELS = "aeiouyàáâãäåæèéêëìíîïòóôõöøùúûüýąęěőűůăıİėįųūāēī";
const CONSONANTS = "çñšžćłńśżčďľňřđşţğģķļņðþ";

const IMPLAUSIBLE = [
  // A capital inside a word.
  /\p{Ll}(?!\p{ASCII})\p{Lu}|(?!\p{ASCII})\p{Ll}\p{Lu}|\p{L}(?!\p{ASCII})\p{Lu}\p{Ll}/u,
  // A symbol inside a word.
  /\p{L}[£¥¢§©±×•«»‘“”„¡¿²³½¼¾]\p{L}|[£¥³¼¾]\p{Ll}|\p{Ll}[£¥¿]|\p{Ll}{2}[³¾]|\p{Ll}[ºª]\p{Ll}/u,
  // Two scripts in one word, or a lone letter where a currency sign would stand.
  /[a-z](?![\p{Script=Latin}])[\p{L}\p{M}]|(?![\p{Script=Latin}])\p{L}[a-z]/iu,
  /(?<!\p{L})(?![\p{ASCII}ºª])\p{L}(?: ?\d|(?<=\d ?.)(?!\p{L}))(?<![àè] \d)(?<!\d à)/u,
  // A consonant with no vowel beside it, and letters that cannot stand where they do.
  new RegExp(
    `(?<![${VOWELS}rśź])[${CONSONANTS}](?![${VOWELS}tťkl])|(?<![${VOWELS}])č[^${VOWELS}tl]`,
    "iu",
  ),
  /ń[aeiou]|ăo|[ςךםןףץ]\p{L}|[à-ÿ]{4}/u,
];

// Lithuanian has its nasal vowels at the end of a word, or before a few consonants. Elsewhere they
// are the æ and ø of Danish and Norwegian.
const NOT_BALTIC = /ų(?![sj])\p{L}|ę(?![sštž])\p{L}|(?<!\p{L})[ųę]/iu;

/**
 * The code page of some lines that are not UTF-8. `headers` are names that the file is expected to
 * have, and rule out the code pages that cannot spell them. Throws where that leaves it open.
 */
export function detectCodePage(lines: readonly Buffer[], headers: readonly string[]): string {
  const sample = Buffer.concat(lines.flatMap((line) => [line, Buffer.of(10)]));
  const spelling = pagesThatSpell(sample, headers);
  const among = (pages: typeof USUAL): typeof USUAL =>
    Object.fromEntries(Object.entries(pages).filter(([page]) => spelling?.includes(page) ?? true));
  const [usual, rare] = [among(USUAL), among(RARE)];
  const anyText = Object.fromEntries((spelling ?? []).map((page) => [page, [ANY]]));
  const attempts = [
    () => plausibleReadings(sample, usual),
    () => plausibleReadings(sample, rare),
    () => plausibleReadings(sample, anyText, []),
  ];
  let readings = new Map<string, string>();
  for (const attempt of attempts) if (readings.size === 0) readings = attempt();
  if (readings.size === 0) {
    // Odd text is taken only if no other code page has even the letters for it.
    readings = plausibleReadings(sample, { ...USUAL, ...RARE }, []);
  }
  const [only, second] = readings.values();
  if (only && !second) return only;

  if (!only)
    readings = plausibleReadings(sample, { "windows-1252": [ANY], "windows-1250": [ANY] }, []);
  fail(
    "INVALID_CSV",
    `The file is not UTF-8, and its text does not show its code page. Name one: ${choices(readings)}.`,
  );
}

/** The code pages under which the most of `headers` occur, if any past ASCII does. */
function pagesThatSpell(sample: Buffer, headers: readonly string[]): string[] | undefined {
  const keys = headers.filter((name) => /\P{ASCII}/u.test(name)).map(keyOf);
  if (keys.length === 0) return undefined;
  const counts = Object.keys({ ...USUAL, ...RARE }).map((page) => {
    const cells = iconv
      .decode(sample.subarray(0, 16_384), page as iconv.Encoding)
      .split(/[,;\t|"\n]/);
    const found = new Set(cells.map(keyOf));
    return { page, count: keys.filter((key) => found.has(key)).length };
  });
  const most = Math.max(...counts.map(({ count }) => count));
  return most > 0
    ? counts.filter(({ count }) => count === most).map(({ page }) => page)
    : undefined;
}

/** Each reading by those of its words that tell it from the others. */
function choices(readings: ReadonlyMap<string, string>): string {
  const shown = [...readings].slice(0, 4).map(([text, encoding]) => ({
    encoding,
    words: text.split(/[,;\t|"\s]+/).filter((word) => /\P{ASCII}/u.test(word)),
  }));
  const differences = shown.flatMap((one, at) =>
    shown.slice(0, at).map(({ words }) => one.words.findIndex((word, i) => word !== words[i])),
  );
  const places = [...new Set(differences.length > 0 ? differences : [0])].sort((a, b) => a - b);
  return shown
    .map(({ encoding, words }) => {
      const text = places.map((at) => words[at] ?? "").join(" ");
      return `--encoding ${encoding} reads ${describe(text)}`;
    })
    .join("; ");
}

/** Each distinct plausible text, with the first code page that gives it. */
function plausibleReadings(
  sample: Buffer,
  pages: typeof USUAL,
  implausible = IMPLAUSIBLE,
): Map<string, string> {
  const readings = new Map<string, string>();
  for (const [encoding, alphabets] of Object.entries(pages)) {
    const text = iconv.decode(sample, encoding as iconv.Encoding);
    const fits = (letters: string): boolean =>
      !new RegExp(`[^\\p{ASCII}${SYMBOLS}${letters}]`, "iu").test(text);
    if (readings.has(text) || !alphabets.some(fits)) continue;
    // GBK gives a rare character for any pair of bytes, and so for each of Shift JIS's kana.
    if (encoding === "gbk" && /(?:[\x82\x83].){2}/s.test(sample.toString("latin1"))) continue;
    if (encoding === "windows-1257" && implausible.length > 0 && NOT_BALTIC.test(text)) continue;
    if (!implausible.some((pattern) => pattern.test(text))) readings.set(text, encoding);
  }
  return readings;
}

/** Whether `name` is that of an encoding that can be read. */
export function isEncoding(name: string): boolean {
  return iconv.encodingExists(name);
}

/** A decoder that carries a character over from one chunk to the next. */
export function decoderFor(encoding: string): {
  write(chunk: Buffer): string;
  end(): string | undefined;
} {
  return iconv.getDecoder(encoding as iconv.Encoding);
}
