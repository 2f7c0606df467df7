/** How each month's name starts in the main European languages, in lower case and without accents. */
const MONTHS = [
  'jan|gen|ene|sty|led|tammi|oca|ian|sij|янв|січ|ιαν',
  'feb|fev|lut|uno|helmi|sub|velj|фев|лют|φεβ',
  'mar|mrz|mrt|maa|maer|brez|ozu|мар|бер|μαρ',
  'apr|avr|abr|kwi|dub|huhti|nis|tra|апр|кві|απρ',
  'may|mai|mei|mag|maj|kve|touko|svi|маи|мая|тра|μαι',
  'jun|juin|giu|cze|cerv(?!en[ce])|cvn|kesa|haz|iun|июн|юни|чер|ιουν',
  'jul|juil|lug|lip|cerven[ce]|cvc|heina|tem|iul|июл|юли|лип|ιουλ',
  'aug|aou|ago|sie|srp|elo|agu|kol|авг|сер|αυγ',
  'sep|set|wrz|zar|syys|eyl|sze|ruj|сен|сеп|вер|σεπ',
  'oct|okt|ott|out|paz|rij|loka|eki|окт|жов|οκτ',
  'nov|lis|marras|kas|noi|stu|ноя|ное|лис|νοε',
  'dec|dez|dic|des|gru|pro|joulu|ara|дек|гру|δεκ',
].map((starts) => new RegExp(`^(?:${starts})`))

/** From 1; 0 for a word that names no month. */
export function monthNamed(word: string): number {
  // Searching from December finds the Finnish "marraskuu" before "mar".
  return MONTHS.findLastIndex((month) => month.test(word)) + 1
}

const ZONES_BY_HOURS: [number, string][] = [
  [-10, 'hst'],
  [-9, 'akst'],
  [-8, 'pst akdt pt'],
  [-7, 'mst pdt mt'],
  [-6, 'cst mdt ct'],
  [-5, 'est cdt et cot pet'],
  [-4, 'edt ast clt'],
  [-3.5, 'nst'],
  [-3, 'adt brt art clst'],
  [-2.5, 'ndt'],
  [-2, 'brst'],
  [0, 'z ut utc gmt wet'],
  [1, 'cet met mez bst west wat'],
  [2, 'cest cedt mest mesz eet sast cat'],
  [3, 'eest msk eat trt idt мск'],
  [4, 'msd gst'],
  [5, 'pkt'],
  [5.5, 'ist'],
  [5.75, 'npt'],
  [7, 'ict wib'],
  [8, 'hkt sgt awst pht myt wita'],
  [9, 'jst kst'],
  [9.5, 'acst'],
  [10, 'aest'],
  [10.5, 'acdt'],
  [11, 'aedt'],
  [12, 'nzst'],
  [13, 'nzdt'],
]

/** Minutes east of UTC, by lower-case abbreviation. */
export const ZONES = new Map(
  ZONES_BY_HOURS.flatMap(([hours, names]) => names.split(' ').map((name) => [name, hours * 60] as const)),
)
