/** Where each style's A, and its 0 if it has digits, stand among Unicode's mathematical letters. */
const STARTS = new Map([
  ['bold', [0x1d400, 0x1d7ce]],
  ['bold-italic', [0x1d468, 0x1d7ce]],
  ['script', [0x1d49c]],
  ['bold-script', [0x1d4d0]],
  ['fraktur', [0x1d504]],
  ['double-struck', [0x1d538, 0x1d7d8]],
  ['bold-fraktur', [0x1d56c]],
  ['sans-serif', [0x1d5a0, 0x1d7e2]],
  ['monospace', [0x1d670, 0x1d7f6]],
])
/** These were in Unicode first, and left gaps in the alphabets. */
const OLDER = new Map([
  ['script', 'ℬℰℱℋℐℒℳℛℯℊℴ'],
  ['fraktur', 'ℭℌℑℜℨ'],
  ['double-struck', 'ℂℍℕℙℚℝℤ'],
])
const ALPHABET = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz'

/** Chromium ignores `mathvariant`, and so would show the real numbers as a variable R. */
export function styledLetters(text: string, variant: string): string {
  const [letters, digits] = STARTS.get(variant) ?? []
  if (!letters) return text
  return text.replace(/[A-Za-z\d]/g, (sign) => {
    if (sign <= '9') return digits ? String.fromCodePoint(digits + Number(sign)) : sign
    const older = [...(OLDER.get(variant) ?? '')].find((letter) => letter.normalize('NFKC') === sign)
    return older ?? String.fromCodePoint(letters + ALPHABET.indexOf(sign))
  })
}
