import Pause from '@lucide/icons/icons/pause'
import Play from '@lucide/icons/icons/play'
import { render, screen } from '@testing-library/svelte'
import { expect, it } from 'vitest'
import Icon from '../../src/ui/controls/Icon.svelte'

const shapes = (container) => [...container.querySelectorAll('svg > *')].map(({ localName }) => localName)

it('draws its shapes, and another icon’s in their place', async () => {
  const { container, rerender } = render(Icon, { icon: Play, size: 16 })
  expect(container.querySelector('path').getAttribute('d')).toBe(Play.node[0][1].d)
  await rerender({ icon: Pause })
  expect(shapes(container)).toEqual(['rect', 'rect'])
  expect(container.querySelector('rect')).toBeInstanceOf(SVGElement)
})

it('is hidden from a screen reader unless it has a label', async () => {
  const { container, rerender } = render(Icon, { icon: Play, size: 16 })
  expect(container.querySelector('svg').getAttribute('aria-hidden')).toBe('true')
  await rerender({ label: 'Episode' })
  expect(screen.getByRole('img', { name: 'Episode' })).toBe(container.querySelector('svg'))
})
