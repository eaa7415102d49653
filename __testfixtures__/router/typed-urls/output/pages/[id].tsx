import { useRouter } from 'next/navigation'
import type { FC } from 'react'

interface Props {
  next: string
  back?: string
  page: number
}

const Steps: FC<Props> = ({ next, back, page }) => {
  const router = useRouter()
  return (
    <>
      <button onClick={() => router.push(back ?? '/')}>Back</button>
      <button onClick={() => router.push(next)}>Next</button>
      <button onClick={() => router.push(`/list?page=${page}`)}>List</button>
    </>
  )
}

export default Steps
