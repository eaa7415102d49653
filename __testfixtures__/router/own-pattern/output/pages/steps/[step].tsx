import { useRouter } from 'next/navigation'

export default function Step({ step }: { step: number }) {
  const router = useRouter()
  return <button onClick={() => router.push(`/steps/${step + 1}`)} />
}
