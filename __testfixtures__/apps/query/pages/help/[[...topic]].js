import { useRouter } from 'next/router'

export default function Help() {
  const { topic = [] } = useRouter().query
  return <h1>{['Help', ...topic].join(' / ')}</h1>
}
