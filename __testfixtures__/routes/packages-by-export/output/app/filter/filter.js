'use client'

import Adapter from 'next-query-params/app'
import { QueryParamProvider } from 'use-query-params'

export default function Page() {
  return <QueryParamProvider adapter={Adapter} />
}
