/** Hands a file to the browser's downloads. */
export function saveFile(name: string, content: Blob): void {
  const link = document.createElement('a')
  link.href = URL.createObjectURL(content)
  link.download = name
  link.click()
  // The download reads from the address for as long as it runs.
  setTimeout(() => URL.revokeObjectURL(link.href), 600_000)
}

/** "tidings-backup-2026-03-01.json". */
export const datedName = (what: string, extension: string): string =>
  `tidings-${what}-${new Date().toISOString().slice(0, 10)}.${extension}`
