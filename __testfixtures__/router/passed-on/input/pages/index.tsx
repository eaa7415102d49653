import { useRouter, withRouter, type NextRouter } from 'next/router'
import { Component } from 'react'

const describe = (router: NextRouter) => router.asPath

class Old extends Component<{ router: ReturnType<typeof useRouter> }> {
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
  const router = useRouter()
  return (
    <p title={describe(router)}>
      {router.query.q} <Wrapped /> <Back />
    </p>
  )
}
