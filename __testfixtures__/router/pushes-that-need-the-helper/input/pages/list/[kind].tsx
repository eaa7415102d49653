import { useRouter as useNextRouter } from 'next/router'

export default function List({ close }: { close: () => void }) {
  const { push, replace: swap } = useNextRouter()

  async function save() {
    await push('/saved')
    push('/ok').then(close)
    swap({ query: { kind: 'all' } }, undefined, { shallow: true })
    push('/list/all?open=7', '/item/7')
    push('/list/all?open=7', '/item/7', {
      scroll: false,
    })
  }

  return <button onClick={save} />
}
