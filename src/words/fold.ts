// Accents, Hebrew and Arabic vowel points, the Arabic stretching stroke, soft hyphens and variation
// selectors. Other marks, such as Japanese voicing and Indic vowels, make a different word.
// eslint-disable-next-line no-misleading-character-class
const IGNORED = /[\u0300-\u036f\u0591-\u05bd\u05c1\u05c2\u0640\u064b-\u0655\u0670\u00ad\ufe00-\ufe0f]/g

/** Letters and signs that Unicode does not decompose, though people type one for the other. */
const PLAIN: Record<string, string> = {
  ...{ ß: 'ss', ø: 'o', ł: 'l', đ: 'd', æ: 'ae', œ: 'oe', ς: 'σ', ı: 'i' },
  ...{ '\u0671': '\u0627', '\u0649': '\u064a', '\u06cc': '\u064a', '\u06a9': '\u0643', '\u0629': '\u0647' },
  ...{ '♯': '#', '’': "'", ʼ: "'", '‐': '-', '\u05be': '-' },
}
const UNPLAIN = new RegExp(`[${Object.keys(PLAIN).join('')}]`, 'g')

const shortRuns = new Map<string, string>()

function foldRun(run: string): string {
  let folded = shortRuns.get(run)
  if (folded === undefined) {
    folded = run
      .replace(/[™℠]/g, ' ')
      .normalize('NFKD')
      .toLowerCase()
      .replace(IGNORED, '')
      .replace(UNPLAIN, (letter) => PLAIN[letter]!)
      .normalize('NFC')
    if (run.length <= 2 && shortRuns.size < 4096) shortRuns.set(run, folded)
  }
  return folded
}

/** Text without case or accents. Only what is not ASCII takes the slow way. */
export function fold(text: string): string {
  const lower = text.toLowerCase()
  return /[\u0080-\uffff]/.test(lower) ? lower.replace(/[\u0080-\uffff]+/g, foldRun) : lower
}
