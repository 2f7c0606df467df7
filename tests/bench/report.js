export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1]

/** Prints rows of cells as a Markdown table; the first row is its head. */
export function printTable(title, rows) {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => String(row[column]).length)))
  const line = (cells) => `| ${cells.map((cell, i) => String(cell).padEnd(widths[i])).join(' | ')} |`
  const rule = line(widths.map((width) => '-'.repeat(width)))
  console.log(['', title, '', line(rows[0]), rule, ...rows.slice(1).map(line)].join('\n'))
}

export const ms = (value) => `${Math.round(value)} ms`
export const times = (value, base) => `${(value / base).toFixed(2)} ×`
