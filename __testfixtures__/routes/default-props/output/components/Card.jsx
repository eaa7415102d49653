'use client'

import theme from '../theme.json'

export default function Card({ title = 'Untitled', items = cardDefaults.items, theme: colors = theme, size = 'large', onOpen = cardDefaults.onOpen }) {
  return (
    <section className={size} style={colors} onClick={onOpen}>
      {title} {items.length}
    </section>
  )
}

const cardDefaults = { items: [], onOpen: () => {} }
