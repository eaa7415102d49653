import Item from './item'

export const dynamic = 'force-dynamic'

export default function Page() {
  return <Item now={Date.now()} />
}
