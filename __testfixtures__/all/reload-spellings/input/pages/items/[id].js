import { useRouter } from 'next/router'

export const getServerSideProps = () => ({ props: { now: Date.now() } })

export default function Item({ now }) {
  const router = useRouter()
  function update() {
    router.replace({ pathname: router.pathname, query: router.query })
  }
  return <button onClick={update}>{now}</button>
}
