import { declaredSize } from '../dom/trackers.ts'
import { written } from '../dom/written.ts'
import { BLOCKS, hasWords, isBlank, rename } from '../dom/elements.ts'

type Cell = HTMLTableCellElement

const PROSE_LENGTH = 200
const LABEL_LENGTH = 40
/** The work grows with the square of their nesting, and no newsletter has this many in one part. */
const MAX_TABLES = 500

const lengthOf = (cell: Element): number => cell.textContent.replace(/\s+/g, ' ').trim().length
const hasPicture = (cell: Element): boolean =>
  [...cell.querySelectorAll('img')].some((image) => (declaredSize(image, 'width') ?? Infinity) > 100)

/** Whether a table only places things on a page, as mail and old blog editors use it. */
function isLayout(table: HTMLTableElement, rows: Cell[][]): boolean {
  const filled = rows
    .map((cells) => cells.filter((cell) => !isBlank(cell)))
    .filter((cells) => cells.length > 0)
  const cells = filled.flat()
  // A listing with its line numbers beside it.
  if (filled.length === 1 && cells.length === 2 && cells.every((cell) => cell.querySelector('pre')))
    return false
  if (/^(?:presentation|none)$/i.test(written(table, 'role') ?? '')) return true
  // Some mail frameworks make their columns of <th>.
  const isHeader = (cell: Cell): boolean =>
    cell.localName === 'th' && hasWords(cell) && !cell.querySelector('table, img, h1, h2, h3')
  if (table.caption || cells.some(isHeader) || (table.tHead && hasWords(table.tHead))) return false
  if (filled.every((row) => row.length === 1) || table.querySelector('table, h1, h2, h3')) return true
  const isGrid = filled.filter((row) => row.length > 1).length > 1
  const hasProse = cells.some((cell) => lengthOf(cell) > PROSE_LENGTH)
  if (!isGrid) return hasProse || cells.some(hasPicture) || (declaredSize(table, 'width') ?? 0) >= 400
  const isOwnCell = (cell: Cell): boolean => hasPicture(cell) && lengthOf(cell) < LABEL_LENGTH
  return (
    filled.every((row) => row.length <= 3) &&
    filled.filter((row) => row.some(isOwnCell)).length * 2 >= filled.length
  )
}

function flatten(table: HTMLTableElement, rows: Cell[][]): void {
  for (const cells of rows) {
    // A bullet, an icon or a price stays on the line of the text beside it.
    const isOneLine =
      !cells.some((cell) => cell.querySelector(BLOCKS) || hasPicture(cell)) &&
      cells.filter((cell) => lengthOf(cell) > LABEL_LENGTH).length <= 1
    for (const cell of cells) {
      if (isBlank(cell) && !cell.querySelector('a') && !written(cell, 'id')) {
        cell.remove()
        continue
      }
      cell.after(' ')
      for (const name of ['colspan', 'rowspan', 'scope']) cell.removeAttribute(name)
      const heir = rename(cell, isOneLine ? 'span' : 'div')
      if (!isOneLine && !heir.querySelector('.prose-cell')) heir.className = 'prose-cell'
    }
  }
  for (const row of [...table.rows]) {
    const heir = rename(row, 'div')
    if (heir.firstElementChild?.localName === 'span') heir.className = 'prose-cell'
  }
  for (const section of [...table.children]) rename(section, 'div')
  rename(table, 'div')
}

/** Lets the content of layout tables flow in the column. Tables of data stay. */
export function reflowTables(body: Element): void {
  const tables = [...body.querySelectorAll('table')].map((table) => ({
    table,
    rows: [...table.rows].map((row) => [...row.cells]),
  }))
  if (tables.length > MAX_TABLES) return
  // All are judged before any is changed, since a table inside is a sign of layout.
  const layouts = tables.filter(({ table, rows }) => isLayout(table, rows))
  for (const { table, rows } of layouts.reverse()) flatten(table, rows)
}
