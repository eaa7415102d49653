import { useRouter } from 'next/router'

export default function Draft() {
  const { id } = useRouter().query
  return <button onClick={() => localStorage.removeItem(`draft-${id}`)}>Discard</button>
}
