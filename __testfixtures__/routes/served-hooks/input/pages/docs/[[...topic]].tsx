import { useRouter } from 'next/router'

export const getServerSideProps = async () => ({ props: {} })

export default function Docs() {
  const { asPath, query } = useRouter()
  return <pre title={asPath}>{JSON.stringify(query)}</pre>
}
