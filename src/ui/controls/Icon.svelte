<script lang="ts">
  import type { LucideIconData } from '@lucide/icons'

  interface Props {
    icon: LucideIconData
    size: number
    strokeWidth?: number
    filled?: boolean
    /** Without one, the icon is only decoration. */
    label?: string
    class?: string
  }

  const { icon, size, strokeWidth = 2, filled, label, class: className }: Props = $props()

  // The shapes are plain elements: Lucide's own component makes each one reactive, which slows launch.
  function draw(svg: SVGSVGElement): void {
    const shapes = icon.node.map(([tag, attributes]) => {
      const shape = document.createElementNS(svg.namespaceURI, tag)
      for (const name in attributes) if (name !== 'key') shape.setAttribute(name, String(attributes[name]))
      return shape
    })
    svg.replaceChildren(...shapes)
  }
</script>

<svg
  class={[className, /-(?:left|right)\b/.test(icon.name ?? '') && 'directed']}
  width={size}
  height={size}
  viewBox="0 0 24 24"
  fill={filled ? 'currentColor' : 'none'}
  stroke="currentColor"
  stroke-width={strokeWidth}
  stroke-linecap="round"
  stroke-linejoin="round"
  role={label && 'img'}
  aria-label={label}
  aria-hidden={label ? undefined : true}
  {@attach draw}
></svg>
