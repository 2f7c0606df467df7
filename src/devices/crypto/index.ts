export { importKey, makeKey, type Key } from './key.ts'
export { readPairingCode, writePairingCode, type Pairing } from './pairing-code.ts'
export { seal, unseal, unsealText } from './seal.ts'
