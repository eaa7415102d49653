import { useRouter } from 'next/router'

export default function Tags() {
  const router = useRouter()
  const { tags } = router.query
  const add = () => {
    tags.push('new')
    router.push({ query: router.query })
  }
  return <button onClick={add}>Add</button>
}

export function Sort() {
  const router = useRouter()
  const sort = () => {
    Object.assign(router.query, { by: 'date' })
    console.log(router.query.by)
  }
  return <button onClick={sort}>Sort</button>
}
