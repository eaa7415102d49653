import { useRouter } from 'next/router'

export default function Destructured() {
  const { reload, asPath } = useRouter()
  return <button onClick={() => reload(asPath)}>Again</button>
}
