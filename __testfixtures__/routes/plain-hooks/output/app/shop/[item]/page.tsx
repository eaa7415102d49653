import Item from './item'

export async function generateStaticParams() {
  return [{ item: 'tea' }]
}
export default function Page() {
  return <Item />
}
