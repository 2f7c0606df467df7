/** Greek, Cyrillic, Hebrew, Arabic, the scripts of Asia and their punctuation. */
const NOT_LATIN = /[\u0370-\u1dff\u3000-\ufeff]/
const PUNCTUATION: Record<string, string> = {
  Slash: '/?',
  Period: '.>',
  Comma: ',<',
  BracketLeft: '[{',
  BracketRight: ']}',
}
const MIRRORED: Record<string, string> = { ArrowLeft: 'ArrowRight', ArrowRight: 'ArrowLeft' }

/** 1 where the layout runs from left to right, and -1 where it is mirrored. */
export const inlineSign = (): number => (document.dir === 'rtl' ? -1 : 1)

/**
 * The key as shortcuts name it. A keyboard of another script gives the Latin letter that shares the key,
 * and in a mirrored layout the left and right arrows change places.
 */
export function keyOf({ key, code, shiftKey }: KeyboardEvent): string {
  if (!NOT_LATIN.test(key)) return (inlineSign() < 0 && MIRRORED[key]) || key
  const letter = /^Key([A-Z])$/.exec(code)?.[1]
  if (letter) return shiftKey ? letter : letter.toLowerCase()
  return PUNCTUATION[code]?.[Number(shiftKey)] ?? key
}

/** Safari ends the composition before it reports the Enter that ended it, which then has only this code to show. */
export const isComposing = (event: KeyboardEvent): boolean => event.isComposing || event.keyCode === 229

/** Keys pressed in an input method choose and confirm its text, so no listener in the app hears of them. */
export function leaveKeysToInputMethods(window: Window): void {
  window.addEventListener('keydown', (event) => isComposing(event) && event.stopImmediatePropagation(), true)
}
