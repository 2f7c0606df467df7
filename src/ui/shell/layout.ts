import { MediaQuery } from 'svelte/reactivity'

const desktop = new MediaQuery('min-width: 68rem')
const tablet = new MediaQuery('min-width: 44rem')

export const layout = {
  get panes(): 1 | 2 | 3 {
    return desktop.current ? 3 : tablet.current ? 2 : 1
  },
}
