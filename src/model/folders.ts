export function isWithin(folder: readonly string[], path: readonly string[]): boolean {
  return path.every((name, depth) => folder[depth] === name)
}

/** The key of a folder and of each folder around it. */
export function folderKeys(folder: readonly string[]): string[] {
  return folder.map((_, depth) => JSON.stringify(folder.slice(0, depth + 1)))
}
