// Landscapes for the README's picture, so that it shows nobody else's work.

/** Sky above, sky at the horizon, sun, the furthest land, the nearest land. */
const LIGHTS = {
  dawn: ['#7d9fc4', '#fbd5b5', '#fff6e0', '#b9a3b4', '#27405c'],
  noon: ['#5aa9dd', '#dff1f7', '#ffffff', '#8fbcc4', '#1f5a48'],
  dusk: ['#4a3f7a', '#f59a6b', '#ffe2a8', '#b0617a', '#2a1f45'],
  night: ['#0d1b3a', '#35568a', '#f2f0dc', '#2c4470', '#091226'],
  mist: ['#c5d6d6', '#f1f2ea', '#ffffff', '#b4c8c2', '#35574f'],
  autumn: ['#8fc1cf', '#fcebc4', '#fffaf0', '#e0b46e', '#8a3b1e'],
}

const lighthouse = (x, y) => `<g transform="translate(${x} ${y})">
  <path d="M0-150-790-250v170z" fill="#fff" opacity=".14"/>
  <path d="M-20 30-12-135h24L20 30z" fill="#fdfaf3"/><path d="M-17-30l1.5-35h31L17-30z" fill="#c8503c"/>
  <path d="M-9-160h18v25H-9z" fill="#ffe9a8"/><path d="M-16-158 0-178l16 20zM-17-138h34v6h-34z" fill="#22303f"/></g>`

const boat = (x, y) => `<g transform="translate(${x} ${y})">
  <path d="M0-8v-130L70-8zM-8-8v-105L-58-8z" fill="#fdfaf3"/><path d="M-62 0H76L56 20H-46z" fill="#22303f"/></g>`

const fir = (x, y, size, fill) =>
  `<path transform="translate(${x} ${y}) scale(${size})" d="M0-100 18-55H9l19 40H14l20 45h-68l20-45h-14l19-40h-9z" fill="${fill}"/>`

export function drawing(subject, light, seed) {
  const [sky, horizon, sun, far, near] = LIGHTS[light]
  const random = () => (seed = (seed * 16807 + 7919) % 2147483647) / 2147483647
  const tone = (depth) => `color-mix(in oklab, ${near} ${depth * 100}%, ${far})`
  function ridge(level, height, depth) {
    const waves = [1, 2.3, 5.1, 11].map((pace) => [pace, random() * 7])
    const shape = subject === 'peaks' ? (angle) => 1 - 2 * Math.abs(Math.sin(angle / 2)) : Math.sin
    const rise = (x) =>
      waves.reduce((sum, [pace, shift]) => sum + shape((x / 190) * pace + shift) / pace ** 1.4, 0)
    const points = Array.from({ length: 121 }, (_, i) => `${i * 10} ${level - height * rise(i * 10)}`)
    return `<path d="M0 640 ${points.join(' ')} 1200 640z" style="fill:${tone(depth)}"/>`
  }
  const sunAt = 420 + random() * 200
  const glints = Array.from({ length: 12 }, (_, i) => {
    const width = 30 + random() * (60 + i * 12)
    return `<rect x="${sunAt - width / 2 + random() * 30 - 15}" y="${412 + i * 17}" width="${width}" height="4" rx="2" fill="${sun}" opacity="${0.7 - i * 0.05}"/>`
  })
  const sea = `${ridge(385, 22, 0.1)}<path d="M0 400h1200v240H0z" fill="url(#sea)"/>${glints.join('')}`
  const hills = (height) => [0, 1, 2, 3].map((i) => ridge(340 + i * 75, height - i * 8, i / 3)).join('')
  const firs = Array.from({ length: 26 }, (_, i) =>
    fir(i * 47 + random() * 30, 600, 0.9 + random() * 1.3, near),
  )
  const land = {
    lighthouse: `${sea}${lighthouse(790, 440)}<path d="M560 640q70-40 110-110t90-72q120-14 200 10t240 20v152z" fill="${near}"/>`,
    boat: sea + boat(690, 500),
    peaks: hills(85),
    hills: hills(42),
    forest: hills(42) + firs.join(''),
  }[subject]
  return `<svg xmlns="http://www.w3.org/2000/svg" width="1200" height="640" viewBox="0 0 1200 640">
    <linearGradient id="sky" x2="0" y2="1"><stop stop-color="${sky}"/><stop offset=".6" stop-color="${horizon}"/></linearGradient>
    <linearGradient id="sea" x2="0" y2="1"><stop stop-color="${far}"/><stop offset="1" stop-color="${sky}"/></linearGradient>
    <path d="M0 0h1200v640H0z" fill="url(#sky)"/><circle cx="${sunAt}" cy="${190 + random() * 90}" r="48" fill="${sun}"/>${land}</svg>`
}
