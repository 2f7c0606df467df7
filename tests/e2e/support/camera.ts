import { writeFile } from 'node:fs/promises'

const [WIDTH, HEIGHT] = [640, 480]

/** Films a QR code that is on a page, a little askew. Gives the arguments that make the film Chromium's camera. */
export async function cameraFacing(code, file) {
  const picture = (await code.screenshot()).toString('base64')
  const brightness = await code.evaluate(
    async (_, [picture, width, height]) => {
      const image = Object.assign(new Image(), { src: `data:image/png;base64,${picture}` })
      await image.decode()
      const context = new OffscreenCanvas(width, height).getContext('2d')
      context.fillStyle = '#888'
      context.fillRect(0, 0, width, height)
      context.translate(width / 2, height / 2)
      context.rotate(0.1)
      context.drawImage(image, -200, -200, 400, 400)
      const { data } = context.getImageData(0, 0, width, height)
      return btoa(Array.from({ length: width * height }, (_, i) => String.fromCharCode(data[i * 4])).join(''))
    },
    [picture, WIDTH, HEIGHT],
  )
  const header = `YUV4MPEG2 W${WIDTH} H${HEIGHT} F10:1 Ip A1:1 C420jpeg\nFRAME\n`
  const noColour = Buffer.alloc((WIDTH * HEIGHT) / 2, 128)
  await writeFile(file, Buffer.concat([Buffer.from(header), Buffer.from(brightness, 'base64'), noColour]))
  return [
    '--use-fake-ui-for-media-stream',
    '--use-fake-device-for-media-stream',
    `--use-file-for-fake-video-capture=${file}`,
  ]
}
