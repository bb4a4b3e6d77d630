import { MAX_DEPTH, tooDeep } from "../limits.ts";
import { FUNCTION_ONLY, RESERVED } from "./keywords.ts";
import { type Token, Unreadable } from "./lexer.ts";
import type { Expression, Query, Span } from "./nodes.ts";

/** The two rules that contain each other. They are handed in, so that no two files import each other. */
export interface Grammar {
  expression(parser: Parser, above: number): Expression;
  query(parser: Parser): Query;
}

const AFTER_QUERY = /^(?:\)|union|intersect|except|order|limit|offset|fetch|for)$/;

/** A place in the tokens of one statement, which the rules of the grammar move forward. */
export class Parser {
  readonly #tokens: readonly Token[];
  readonly #grammar: Grammar;
  #depth = 0;
  /** The index of the next token. */
  at = 0;

  constructor(tokens: readonly Token[], grammar: Grammar) {
    this.#tokens = tokens;
    this.#grammar = grammar;
  }

  /** An expression whose operators bind more tightly than the precedence `above`. */
  expression(above = 0): Expression {
    return this.nested(() => this.#grammar.expression(this, above));
  }

  query(): Query {
    return this.nested(() => this.#grammar.query(this));
  }

  nested<T>(rule: () => T): T {
    if (++this.#depth > MAX_DEPTH) throw tooDeep();
    const node = rule();
    this.#depth--;
    return node;
  }

  peek(ahead = 0): Token | undefined {
    return this.#tokens[this.at + ahead];
  }

  next(): Token {
    return this.#tokens[this.at++] ?? this.fail();
  }

  /** The keyword or sign that lies `ahead`; "" for a quoted name, a constant or the end. */
  word(ahead = 0): string {
    const token = this.peek(ahead);
    const plain = token?.type === "word" || token?.type === "sign" || token?.type === "operator";
    return plain ? token.text : "";
  }

  /** Whether these keywords or signs come next, in this order. */
  sees(...words: string[]): boolean {
    return words.every((word, index) => this.word(index) === word);
  }

  /** The same, and moves past them if they do. */
  take(...words: string[]): boolean {
    if (!this.sees(...words)) return false;
    this.at += words.length;
    return true;
  }

  /** Moves past the next token if it is one of these, and gives it. */
  takeAny(...words: string[]): string | undefined {
    return words.includes(this.word()) ? this.next().text : undefined;
  }

  expect(...words: string[]): void {
    if (!this.take(...words)) this.fail();
  }

  /** Whether the name of a table or a column comes next. */
  seesName(): boolean {
    const token = this.peek();
    if (token?.type !== "word") return token?.type === "name";
    return !RESERVED.has(token.text) && !FUNCTION_ONLY.has(token.text);
  }

  name(): string {
    return this.seesName() ? this.next().text : this.fail();
  }

  /** A name where any keyword may be one, as after `as` or a dot. */
  label(): string {
    const { type, text } = this.next();
    return type === "word" || type === "name" ? text : this.fail();
  }

  /** `a`, `a.b` or `a.b.c`. It stops before `.*`. */
  path(): string[] {
    const path = [this.label()];
    while (this.word(1) !== "*" && this.take(".")) path.push(this.label());
    return path;
  }

  /** One or more items, with commas between them. */
  list<T>(item: () => T): T[] {
    const items = [item()];
    while (this.take(",")) items.push(item());
    return items;
  }

  inParentheses<T>(rule: () => T): T {
    this.expect("(");
    const node = rule();
    this.expect(")");
    return node;
  }

  expressions(): Expression[] {
    return this.list(() => this.expression());
  }

  /** `(a, b)` if it comes next; otherwise no names. */
  names(): string[] {
    return this.sees("(") ? this.inParentheses(() => this.list(() => this.name())) : [];
  }

  /** Moves past one token, or past a bracket and all that it holds. */
  skip(): void {
    const { closer } = this.next();
    if (closer >= 0) this.at = closer + 1;
  }

  /** Whether a query starts `ahead`. `(select 1) union …` is one, and `(select 1) + 2` is not. */
  seesQuery(ahead = 0): boolean {
    let first = ahead;
    for (; this.word(first) === "("; first++) {
      const after = (this.peek(first) as Token).closer + 1 - this.at;
      if (this.peek(after) && !AFTER_QUERY.test(this.word(after))) return false;
    }
    const word = this.word(first);
    return word === "values" ? this.word(first + 1) === "(" : /^(?:select|with|table)$/.test(word);
  }

  /** Where the next token starts. */
  get start(): number {
    return (this.peek() ?? this.fail()).start;
  }

  /** `body` with the span from `start` to the end of the last token that was read. */
  spanning<const T extends object>(start: number, body: T): T & Span {
    return Object.assign(body, { start, end: this.#tokens[this.at - 1]?.end ?? start });
  }

  fail(): never {
    const token = this.peek();
    const place = token ? JSON.stringify(token.text.slice(0, 20)) : "its end";
    throw new Unreadable(`it is not understood at ${place}`);
  }
}
