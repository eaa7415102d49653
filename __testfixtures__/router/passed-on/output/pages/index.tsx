import { useRouter } from 'next/navigation'
import { Component } from 'react'
import { useCompatRouter, withRouter, type CompatRouter } from '../lib/navigation/compat-router'

const describe = (router: CompatRouter) => router.asPath

class Old extends Component<{ router: ReturnType<typeof useCompatRouter> }> {
  render() {
    return this.props.router.pathname
  }
}

const Wrapped = withRouter(Old)

function Back() {
  const router = useRouter()
  return <button onClick={() => router.back()} />
}

export default function Home() {
  const router = useCompatRouter()
  return (
    <p title={describe(router)}>
      {router.query.q} <Wrapped /> <Back />
    </p>
  )
}
