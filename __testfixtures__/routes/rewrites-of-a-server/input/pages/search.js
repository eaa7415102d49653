import { useRouter } from 'next/router'

export const getServerSideProps = () => ({ props: {} })

export default function Page() {
  return <h1>{useRouter().query.q}</h1>
}
