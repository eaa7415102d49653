import theme from '../theme.json'

export default function Card({ title, items, theme: colors, size = 'small', onOpen }) {
  return (
    <section className={size} style={colors} onClick={onOpen}>
      {title} {items.length}
    </section>
  )
}

Card.defaultProps = {
  title: 'Untitled',
  items: [],
  theme,
  size: 'large',
  onOpen: () => {},
  unused: {},
  footer: undefined,
}
