import { describe, fail } from "@pgfixed/core/internal";
import iconv from "iconv-lite";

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

/** The code page of some lines that are not UTF-8. Throws where they leave it open. */
export function detectCodePage(lines: readonly Buffer[]): string {
  const sample = Buffer.concat(lines.flatMap((line) => [line, Buffer.of(10)]));
  let readings = plausibleReadings(sample, USUAL);
  if (readings.size === 0) readings = plausibleReadings(sample, RARE);
  const [only, second] = readings.values();
  if (only && !second) return only;

  if (!only) readings = plausibleReadings(sample, USUAL, []);
  if (readings.size === 0) readings.set(iconv.decode(sample, "windows-1252"), "windows-1252");
  const [first = "", other = ""] = readings.keys();
  const line = first.split("\n").findIndex((text, at) => text !== other.split("\n", at + 1)[at]);
  const choices = [...readings].slice(0, 3).map(([text, encoding]) => {
    const words = /[^,;\t"]*\P{ASCII}[^,;\t"]*/u.exec(text.split("\n")[line]?.slice(0, 500) ?? "");
    return `--encoding ${encoding} reads ${describe(words?.[0] ?? "")}`;
  });
  fail(
    "INVALID_CSV",
    `The file is not UTF-8, and its text does not show its code page. Name one: ${choices.join("; ")}.`,
  );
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
    if (!implausible.some((pattern) => pattern.test(text))) readings.set(text, encoding);
  }
  return readings;
}
