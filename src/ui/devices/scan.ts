const BETWEEN_FRAMES_MS = 120
/** In pixels. A larger frame takes a phone long to search, and shows a code no better. */
const LONGEST_SIDE = 1280

/** Shows the camera in `video` until it sees a QR code, and gives the code's text. No picture leaves the page. */
export async function scan(video: HTMLVideoElement, signal: AbortSignal): Promise<string | undefined> {
  const stream = await navigator.mediaDevices.getUserMedia({
    video: { facingMode: 'environment', width: { ideal: LONGEST_SIDE } },
  })
  try {
    // Safari has no BarcodeDetector.
    const { default: decode } = await import('jsqr')
    const context = document.createElement('canvas').getContext('2d', { willReadFrequently: true })!
    video.srcObject = stream
    while (!signal.aborted) {
      const { videoWidth, videoHeight } = video
      if (videoWidth > 0) {
        const scale = Math.min(1, LONGEST_SIDE / Math.max(videoWidth, videoHeight))
        const [width, height] = [Math.round(videoWidth * scale), Math.round(videoHeight * scale)]
        Object.assign(context.canvas, { width, height })
        context.drawImage(video, 0, 0, width, height)
        const { data } = context.getImageData(0, 0, width, height)
        const found = decode(data, width, height, { inversionAttempts: 'dontInvert' })
        if (found?.data) return found.data
      }
      await new Promise((resolve) => setTimeout(resolve, BETWEEN_FRAMES_MS))
    }
  } finally {
    for (const track of stream.getTracks()) track.stop()
  }
}
