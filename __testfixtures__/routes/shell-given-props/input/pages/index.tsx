interface Props {
  items: string[]
  onAdd: (item: string) => void
}

export default function Shop({ items, onAdd }: Props) {
  return <button onClick={() => onAdd(items[0])}>Add</button>
}

export const getStaticProps = () => ({ props: { items: ['rope'] } })
