import type { ReactElement } from 'react'

export default function Wide() {
  return <h1>Wide</h1>
}

Wide.getLayout = (page: ReactElement) => <section>{page}</section>
