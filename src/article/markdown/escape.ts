/** Text that stays text in CommonMark, and in Obsidian with its tags, formulas, comments and highlights. */
export const escapeMarkdown = (text: string): string =>
  text
    .replace(/[\\`*_[\]<>|~$^]|&(?=#?\w+;)|(?<!\w)#|=(?==)|(?<==)=|%(?=%)|(?<=%)%/g, '\\$&')
    .replace(/^([ \t]*)([-+=:])/gm, '$1\\$2')
    .replace(/^([ \t]*\d+)([.)])(?=\s|$)/gm, '$1\\$2')

/** Several lines of it. Indentation would make code of a line, and a bare newline would be lost. */
export const escapeLines = (text: string): string =>
  escapeMarkdown(text.trim().replace(/[^\S\r\n]*(?:\r\n?|\n)[^\S\r\n]*/g, '\n')).replace(
    /(?<!\n)\n(?!\n)/g,
    '  \n',
  )

export const escapeLine = (text: string): string => escapeMarkdown(text.replace(/\s+/g, ' ').trim())

export const blockquote = (text: string): string =>
  escapeLines(text).replace(/^/gm, '> ').replace(/^> $/gm, '>')

export const escapeAddress = (url: string): string =>
  url.replace(/[()<>\\\s|]/g, (sign) =>
    sign === '(' ? '%28' : sign === ')' ? '%29' : encodeURIComponent(sign),
  )
