// The words with which statements label their totals and balances. No list of them is whole, so
// `RowJudge` also goes by dates and by arithmetic.

/** A test for one whole word among `words`, which are patterns parted by spaces. */
function oneOf(words: string): (word: string) => boolean {
  let pattern: RegExp | undefined;
  return (word) => {
    pattern ??= new RegExp(`^(?:${words.replaceAll(" ", "|")})$`);
    return pattern.test(word);
  };
}

const isBalance = oneOf(
  "balances? bal solde saldi sold kontostand guthaben (?:anfangs|end|schluss)(?:bestand|stand) " +
    "(?:anfangs|end|schluss|konto|tages|tagesend|zwischen|eröffnungs|buch|abschluss|begin|eind|" +
    "start|slut|slutt|primo|ultimo|alku|loppu)?(?:saldo|kontostand) (?:saldo|salden)vortrag " +
    "behållning z[ůu]statek zostatok stanje (?:nyitó|záró)?egyenleg bakiyesi bakiye likutis " +
    "atlikums (?:alg|lõpp)?jääk остаток залишок сальдо баланс υπόλοιπο יתרה יתרת (?:ال)?رصيد " +
    ".{0,4}(?:残高|繰越|余额|餘額|结余|잔액) ยอดคงเหลือ",
);

const isTotal = oneOf(
  "(?:sub)?totals? totale totali totalt totaal subtotaal totaux totais totales sum summen? summa " +
    "suma soma somme (?:zwischen|end)summe gesamt(?:summe|betrag|ergebnis)? insgesamt razem celkem " +
    "spolu toplam ialt yhteensä összesen ukupno skupaj kokku jumlah итого всего разом σύνολο " +
    "المجموع الإجمالي 合計 小計 総計 合计 小计 总计 總計 합계 소계",
);

/** Words that place a balance in time. */
const isMoment = oneOf(
  "open(?:ing)? beginning begin start(?:ing)? initial previous prior old last clos(?:ing|e) " +
    "end(?:ing)? final new current brought carried forward fwd [bc]f alter? neuer? letzter " +
    "aktueller anfang ende vortrag ancien nouveau pr[ée]c[ée]dent d[ée]but fin report anterior " +
    "inicial actual atual nuevo iniziale finale precedente vorig oud nieuw ing[åa]ende inngående " +
    "utg[åa]ende udgående primo ultimo początkowe końcowe počáteční konečný nyitó záró " +
    "входящий исходящий начало конец",
);

/** Words that may stand in a label without making it the name of a payment. */
const isFiller = oneOf(
  "account statement available ledger book(?:ed)? cleared running daily interim your the as at " +
    "of on for from to per day month period year page date am vom zum bis au du de do da del al " +
    "en le dia día créditeur débiteur comptable disponible disponível disponibile contabile " +
    "contable verfügbarer på den на eur usd gbp chf jan(?:uary?)? feb(?:ruary?)? mar(?:ch)? märz " +
    "apr(?:il)? ma[yi] jun[ei]? jul[yi]? aug(?:ust)? sep(?:t|tember)? o[ck]t(?:ober)? " +
    "nov(?:ember)? de[cz](?:ember)?",
);

/** Words that say what a total is a total of. */
const isExtent = oneOf(
  "grand sub sous general général net debits? credits? payments deposits withdrawals paid money " +
    "in out page transactions soll haben",
);

const isSummary = oneOf(
  "net limit available count number anzahl nombre übertrag vortrag forward [bc]f disponible",
);

const isPayment = oneOf(
  "pending hold authori[sz]ation payment pay(?:roll)? salary wages? deposit transfer refund fees? " +
    "interest charges? purchase invoice adjustment inquiry enquiry rent vorgemerkt gehalt lohn " +
    "einzahlung überweisung gutschrift salaire virement versement pendiente nómina",
);

/** What the text of a cell says about its row. */
export type Label =
  /** Nothing but the name of a balance: `Closing balance as of 31 March`. */
  | "balance"
  /** Nothing but the name of a sum, in words that no payee has: `Total debits`. */
  | "sum"
  /** `Total`, which is also a chain of petrol stations. */
  | "total"
  /** Such a word among others: `Groceries total`, `Balance Yoga`. */
  | "mention";

/** The label that a cell is, if it is one. */
export function labelOf(cell: string): Label | undefined {
  const words = wordsOf(cell);
  const only = (...tests: ((word: string) => boolean)[]): boolean =>
    words.every((word) => isFiller(word) || tests.some((test) => test(word)));
  const balance = words.some(isBalance) || /^(?:brought|carried) f|^[bc]f$/.test(words.join(" "));
  if (balance && only(isBalance, isMoment, isTotal)) return "balance";
  if (words.some(isTotal) && only(isTotal, isExtent, (word) => /^(?:amount|due)$/.test(word))) {
    return words.some((word) => isExtent(word) || isFiller(word) || word === "subtotal")
      ? "sum"
      : "total";
  }
  const mentioned = balance || words.some(isTotal) || words.some(isSummary) || /:\s*$/.test(cell);
  return mentioned ? "mention" : undefined;
}

/** A quick test, for every row, of whether `labelOf` is worth asking about one of its cells. */
export const MAY_BE_LABEL: RegExp = /bal|saldo|solde|stand|total|forward/i;

/** Whether a cell has a word for a balance. */
export function namesBalance(cell: string): boolean {
  return wordsOf(cell).some(isBalance);
}

/** Whether a cell names a start or an end, as `Start of period` does and `Old Navy` does not. */
export function namesMoment(cell: string): boolean {
  const words = wordsOf(cell);
  if (words.some((word) => /^(?:opening|closing|previous|beginning|ending)$/.test(word)))
    return true;
  return words.some(isMoment) && words.every((word) => isMoment(word) || isFiller(word));
}

/** Whether a cell has a word such as `deposit`, `fee` or `pending`. */
export function namesPayment(cell: string): boolean {
  return wordsOf(cell).some(isPayment);
}

/** The words of a cell in lower case, without what stands in parentheses. */
export function wordsOf(cell: string): string[] {
  const text = cell.slice(0, 200).normalize().toLowerCase();
  const joined = text.replace(/(?<=\S) *\(.*\)/, "").replace(/\b([bc])\/(?:fwd|[fd])\b/, "$1f");
  return joined.replace(/\bi alt\b/, "ialt").match(/[\p{L}\p{M}]+/gu) ?? [];
}
