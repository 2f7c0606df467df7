const escape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`

/**
 * The same JSON in ASCII, where that is smaller. One curly quote makes a browser store a whole string
 * at two bytes a character; text that is mostly outside ASCII is better left so.
 */
export function toAscii(json: string): string {
  const ascii = json.replace(/[\u0080-\uffff]/g, escape)
  // The engine narrows a string only when it makes a new one from bytes.
  return ascii.length < json.length * 1.5 ? new TextDecoder().decode(new TextEncoder().encode(ascii)) : json
}
