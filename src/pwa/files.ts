interface LaunchQueue {
  setConsumer(consume: (launch: { files: FileSystemFileHandle[] }) => void): void
}

/** Calls `open` with the files that the system opens with the installed app. */
export function watchForFiles(open: (files: File[]) => void): void {
  ;(window as { launchQueue?: LaunchQueue }).launchQueue?.setConsumer(async ({ files }) => {
    if (files.length > 0) open(await Promise.all(files.map((handle) => handle.getFile())))
  })
}
