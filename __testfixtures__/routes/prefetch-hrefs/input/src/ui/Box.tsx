import type { ElementType } from 'react'

export function Box({ as: Tag, href }: { as: ElementType; href: string }) {
  return <Tag href={href} />
}
