import { startRelay, type Relay } from './relay.ts'

// A tab may be given this script many times. The variable is in the extension's own world, out of the page's sight.
const world = globalThis as { tidingsRelay?: Relay }
if (!world.tidingsRelay?.alive()) world.tidingsRelay = startRelay()
world.tidingsRelay.announce()
