import { Nav } from '../../components/nav'

export const getServerSideProps = async () => ({ props: {} })

export default function Note() {
  return <Nav />
}
