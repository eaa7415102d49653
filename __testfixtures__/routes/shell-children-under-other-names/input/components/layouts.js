import { cloneElement as clone } from 'react'

const tint = (element) => clone(element, { tint: 'teal' })

export function Renamed({ children: page }) {
  return <main>{clone(page, { tint: 'teal' })}</main>
}

export function Indirect(props) {
  return <main>{tint(props.children)}</main>
}

export function Plain(props) {
  const children = { type: 'half fare' }
  return <main title={children.type}>{props.children}</main>
}
