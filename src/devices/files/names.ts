// A file is named KEY-DEVICE-ORDER-RANDOM, and one that replaces others adds -FIRST-CHECKSUM. No name is used twice,
// so no write can undo another, and a name that has been read need never be read again.
import { hashText } from '../../model/hash.ts'

export interface FileName {
  name: string
  device: string
  /** Later files have higher ones, and are read first. */
  order: number
  /** It holds nothing but what its device's files from the order `first` to its own held. */
  replaces?: { first: number; checksum: string }
}

const PATTERN = /^(\w{8})-(\w+)-(\w+)-\w+(?:-(\w+)-(\w+))?$/

export const randomId = (): string =>
  [...crypto.getRandomValues(new Uint32Array(2))].map((part) => part.toString(36)).join('')

export const keyIdOf = (name: string): string | undefined => PATTERN.exec(name)?.[1]

export function parseName(name: string): FileName {
  const [, , device, order, first, checksum] = PATTERN.exec(name)!
  const replaces = first && checksum ? { first: parseInt(first, 36), checksum } : undefined
  return { name, device: device!, order: parseInt(order!, 36), replaces }
}

const checksumOf = (files: FileName[]): string =>
  hashText(
    files
      .map(({ name }) => name)
      .sort()
      .join(),
  ).toString(36)

export const newName = (keyId: string, device: string, order: number): string =>
  [keyId, device, order.toString(36), randomId()].join('-')

/** `files` are one device's, in order. */
export function replacingName(keyId: string, files: FileName[]): string {
  const [first, { device, order }] = [files[0]!, files.at(-1)!]
  return [newName(keyId, device, order), first.order.toString(36), checksumOf(files)].join('-')
}

/** Whether it replaces just files that have been read, and so has no news. */
export function isCovered({ device, order, replaces }: FileName, read: FileName[]): boolean {
  const within = (file: FileName): boolean =>
    file.device === device && file.order >= replaces!.first && file.order <= order
  return !!replaces && checksumOf(read.filter(within)) === replaces.checksum
}

/** Its presence tells the devices that have this key that it has been replaced. */
export const retiredName = (keyId: string): string => `${keyId}-retired`
