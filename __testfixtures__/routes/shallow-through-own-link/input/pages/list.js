import Link from '../components/Link'

export const getServerSideProps = () => ({ props: { at: Date.now() } })

export default function List({ at }) {
  return (
    <Link shallow href="/list?tab=2">
      {at}
    </Link>
  )
}
