import { useRouter } from 'next/router'

export const getServerSideProps = () => ({ props: {} })

export default function Page() {
  return <h1>{useRouter().query.page}</h1>
}
