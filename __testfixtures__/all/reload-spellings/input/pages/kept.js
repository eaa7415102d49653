import { useRouter } from 'next/router'

export default function Kept() {
  const router = useRouter()
  async function update() {
    await router.replace(router.asPath)
    console.log('updated')
  }
  function nextPage() {
    router.query.page = '2'
    router.replace({ query: router.query })
  }
  return <button onClick={update} onDoubleClick={nextPage}>Update</button>
}
