/** The origins that are served: those the download was paired with, as amended on the options page. */
export async function pairedOrigins(): Promise<string[]> {
  const [{ origins }, choices] = await Promise.all([
    fetch(chrome.runtime.getURL('pairing.json')).then((file): Promise<{ origins: string[] }> => file.json()),
    chrome.storage.local.get(null),
  ])
  return [...new Set([...origins, ...Object.keys(choices)])].filter((origin) => choices[origin] !== false)
}

export function setPaired(origin: string, paired: boolean): Promise<void> {
  return chrome.storage.local.set({ [origin]: paired })
}
