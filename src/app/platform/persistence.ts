/** Asks the browser not to evict the library. Firefox asks the person, so this waits until there is something to lose. */
export async function askToPersist({ platform }: { platform: { window: Window } }): Promise<boolean> {
  const storage: StorageManager | undefined = platform.window.navigator.storage
  return (await storage?.persist?.().catch(() => false)) ?? false
}
