import Router, { useRouter } from 'next/router'

export default function Singleton() {
  const router = useRouter()
  return (
    <>
      <button onClick={() => Router.reload(router.pathname)}>Again</button>
      <button onClick={() => Router.reload(Router.asPath)}>Once more</button>
    </>
  )
}
