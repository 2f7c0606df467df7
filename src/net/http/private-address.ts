/** Names that only a local resolver answers. */
const LOCAL_NAME = /\.(localhost|local|localdomain|internal|intranet|lan|home|corp|home\.arpa)$/

/** IPv4 blocks that are not on the public internet: the first address, and the prefix length. */
const LOCAL_BLOCKS: [string, number][] = [
  ['0.0.0.0', 8],
  ['10.0.0.0', 8],
  ['100.64.0.0', 10],
  ['127.0.0.0', 8],
  ['169.254.0.0', 16],
  ['172.16.0.0', 12],
  ['192.0.0.0', 24],
  ['192.168.0.0', 16],
  ['198.18.0.0', 15],
  ['224.0.0.0', 3],
]

/** The URL parser gives every odd spelling of an address (0x7f.1, 2130706433, ①) its one standard form. */
function standard(host: string): string | undefined {
  const address = `http://${host}/`
  return URL.canParse(address) ? new URL(address).hostname.replace(/\.+$/, '') : undefined
}

const numberOf = (dotted: string): number => dotted.split('.').reduce((sum, part) => sum * 256 + +part, 0)

const isPrivateV4 = (address: number): boolean =>
  LOCAL_BLOCKS.some(([first, bits]) => (address ^ numberOf(first)) >>> (32 - bits) === 0)

function isPrivateV6(text: string): boolean {
  const [head = [], tail = []] = text.split('::').map((half) => (half ? half.split(':') : []))
  const zeros = Array<string>(8 - head.length - tail.length).fill('0')
  const groups = [...head, ...zeros, ...tail].map((group) => parseInt(group, 16))
  const v4At = (index: number): number => groups[index]! * 0x10000 + groups[index + 1]!
  const prefix = groups.slice(0, 6).map((group) => group.toString(16))
  // Mapped, NAT64 and 6to4 addresses each stand for an IPv4 address.
  if (['0:0:0:0:0:ffff', '64:ff9b:0:0:0:0'].includes(prefix.join(':'))) return isPrivateV4(v4At(6))
  if (prefix[0] === '2002') return isPrivateV4(v4At(1))
  // All else that is public lies in 2000::/3.
  return groups[0]! >> 13 !== 1
}

/** Whether a host, by its spelling alone, is on this computer or a private network. What is no host counts as private. */
export function isPrivateHost(hostname: string): boolean {
  const host = standard(hostname)
  if (!host) return true
  if (host.startsWith('[')) return isPrivateV6(host.slice(1, -1))
  if (/^\d+(\.\d+){3}$/.test(host)) return isPrivateV4(numberOf(host))
  return !host.includes('.') || LOCAL_NAME.test(host)
}

/** A private host may be read only when it is the very one that the person typed or approved. */
export function mayRead(hostname: string, approvedHost?: string): boolean {
  if (!isPrivateHost(hostname)) return true
  const approved = approvedHost && standard(approvedHost)
  return Boolean(approved) && approved === standard(hostname)
}
