import { useRouter } from 'next/router'

export default function Both() {
  const { push, asPath } = useRouter()
  return (
    <p>
      <button onClick={() => push(asPath)}>Update</button>
      <button onClick={() => push('/')}>Home</button>
    </p>
  )
}
