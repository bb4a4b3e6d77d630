const OPENER =
  /--|\/\*|["']|(?<![\w$\x80-\uffff])(?:e'|\$(?:[a-z_\x80-\uffff][\w\x80-\uffff]*)?\$)/gi;

/**
 * The text, at the same length, with spaces for its comments and for what stands between quotes. A
 * pattern then finds keywords and semicolons alone. This is a loop, since a pattern for a whole
 * string overflows the stack on millions of escapes.
 */
export function blankQuoted(
  text: string,
  { keepNames = false }: { keepNames?: boolean } = {},
): string {
  let blanked = "";
  for (;;) {
    OPENER.lastIndex = blanked.length;
    const match = OPENER.exec(text);
    if (!match) return blanked + text.slice(blanked.length);
    const { 0: opener, index: start } = match;
    const end = endOf(text, opener, start + opener.length);
    blanked += text.slice(blanked.length, start);
    if (opener === "--" || opener === "/*") blanked += " ".repeat(end - start);
    else if (opener === '"' && keepNames) blanked += text.slice(start, end);
    else {
      const quote = opener === '"' ? '"' : "'";
      blanked += end - start < 2 ? quote : quote + " ".repeat(end - start - 2) + quote;
    }
  }
}

/** Where the token ends that `opener` began. One that is never closed runs to the end of the text. */
function endOf(text: string, opener: string, from: number): number {
  if (opener === "--") return Math.min(text.length, find(/[\n\r]/g, text, from)?.index ?? Infinity);
  if (opener === "/*") {
    let at = from;
    for (let depth = 1; depth > 0; ) {
      const mark = find(/\/\*|\*\//g, text, at);
      if (!mark) return text.length;
      depth += mark[0] === "/*" ? 1 : -1;
      at = mark.index + 2;
    }
    return at;
  }
  const closer = opener.endsWith("'") ? "'" : opener;
  if (closer !== "'") {
    const at = text.indexOf(closer, from);
    return at < 0 ? text.length : at + closer.length;
  }
  const hasEscapes = opener !== closer;
  for (let at = from; at < text.length; at++) {
    if (hasEscapes && text[at] === "\\") at++;
    else if (text[at] === "'" && text[++at] !== "'") return at;
  }
  return text.length;
}

function find(pattern: RegExp, text: string, from: number): RegExpExecArray | null {
  pattern.lastIndex = from;
  return pattern.exec(text);
}
