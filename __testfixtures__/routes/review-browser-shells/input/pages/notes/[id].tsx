import { useRouter } from 'next/router'

export default function Note() {
  const { id } = useRouter().query
  if (!id) return <p>Loading</p>
  return <p>{localStorage.getItem(`note-${id}`)}</p>
}
