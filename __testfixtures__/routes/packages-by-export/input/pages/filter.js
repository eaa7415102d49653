import { NextAdapter as Adapter } from 'next-query-params'
import { QueryParamProvider } from 'use-query-params'

export const getServerSideProps = () => ({ props: {} })

export default function Page() {
  return <QueryParamProvider adapter={Adapter} />
}
