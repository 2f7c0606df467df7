import { File } from 'node:buffer'
import { fireEvent, screen } from '@testing-library/svelte'
import { describe, expect, it, vi } from 'vitest'
import { importFile, openFile } from '../../src/app/subscriptions/importing.ts'
import EditTag from '../../src/ui/keeping/EditTag.svelte'
import SavePage from '../../src/ui/keeping/SavePage.svelte'
import RenameFolder from '../../src/ui/feeds/RenameFolder.svelte'
import { rss } from '../support/feeds.ts'
import { startApp } from './start-app.ts'

// jsdom has no modal dialogs.
HTMLDialogElement.prototype.showModal = function () {
  this.open = true
}

async function start() {
  const started = await startApp(async ({ publish, library, ids }) => {
    const { view } = await publish('Harbour', ['Tides'])
    await library.edit({ edits: [{ id: view.id, patch: { folder: ['Sea'] } }] })
    await library.tag({ ids: await ids(view), tag: 'Boats', value: true })
  })
  started.app.router.go('#/folder/Sea')
  await started.app.list.opened
  return started
}

/** By then, whatever was asked of the library so far has been answered and acted on. */
const answered = (app) => app.worker.call('library/catalog')

describe.each([
  {
    work: 'renaming a folder',
    part: RenameFolder,
    dialog: { name: 'rename' },
    button: 'Rename',
    isDone: (app) => app.catalog.feeds.get(1).folder[0] === 'Shore',
    leadsTo: '#/folder/Shore',
  },
  {
    work: 'renaming a tag',
    part: EditTag,
    dialog: { name: 'edit-tag', tag: 'Boats' },
    button: 'Rename',
    isDone: (app) => app.notices.shown.some(({ text }) => text.startsWith('Renamed')),
    leadsTo: '#/tag/Shore',
  },
  {
    work: 'saving a link',
    part: SavePage,
    dialog: { name: 'save', address: 'https://hills.example/walls' },
    button: 'Save only the link',
    isDone: (app) => app.notices.shown.some(({ text }) => text.startsWith('Saved')),
    leadsTo: '#/tag/Read%20later',
  },
])('$work', ({ part, dialog, button, isDone, leadsTo }) => {
  async function finish(meanwhile) {
    const { app, show } = await start()
    app.dialog = dialog
    const { unmount } = show(part)
    const name = screen.queryByRole('textbox', { name: 'Name' })
    if (name) await fireEvent.input(name, { target: { value: 'Shore' } })
    ;(await screen.findByRole('button', { name: button })).click()
    meanwhile?.(app, unmount)
    await vi.waitFor(() => expect(isDone(app)).toBe(true))
    await answered(app)
    return app
  }

  it('leads to its result', async () => {
    const app = await finish()
    expect([location.hash, app.dialog]).toEqual([leadsTo, undefined])
  })

  it('leaves the person where they went meanwhile, with the dialog that they opened', async () => {
    const app = await finish((app, unmount) => {
      app.router.go('#/starred')
      unmount()
      app.dialog = { name: 'add' }
    })
    expect([location.hash, app.dialog]).toEqual(['#/starred', { name: 'add' }])
  })
})

const OPML = '<opml><body><outline xmlUrl="https://hills.example/feed"/></body></opml>'

describe.each([
  ['importing a list', importFile, OPML, '#/subscriptions'],
  ['opening a list', openFile, OPML, '#/subscriptions'],
  ['opening a feed', openFile, rss('Hills', ['Sheep']), '#/feed/2'],
])('%s', (_, open, text, leadsTo) => {
  async function finish(meanwhile) {
    const { app } = await start()
    const opening = open(app, new File([text], 'hills.xml'))
    meanwhile?.(app)
    await opening
    return { app, offered: app.notices.shown.find(({ topic }) => topic === 'import')?.action.href }
  }

  it('leads to its result', async () => {
    const { offered } = await finish()
    expect([location.hash, offered]).toEqual([leadsTo, undefined])
  })

  it('only offers the way once the person has gone elsewhere', async () => {
    const { offered } = await finish((app) => app.router.go('#/starred'))
    expect([location.hash, offered]).toEqual(['#/starred', leadsTo])
  })

  it('leaves a dialog that was opened meanwhile', async () => {
    const { app, offered } = await finish((app) => (app.dialog = { name: 'add' }))
    expect([app.dialog, offered]).toEqual([{ name: 'add' }, leadsTo])
  })
})
