import { useRouter } from 'next/router'

export default function Step({ step }: { step: number }) {
  const router = useRouter()
  return <button onClick={() => router.push({ pathname: router.pathname, query: { step: step + 1 } })} />
}
