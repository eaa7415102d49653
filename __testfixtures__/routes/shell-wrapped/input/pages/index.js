import * as Theme from '../components/theme'
import { timed } from '../lib/timed'

export const getStaticProps = timed(() => ({ props: { name: 'Home' } }))

export default function Home({ name }) {
  return <p>{name}</p>
}

Home.getLayout = (page, isWide) => <Theme.Card wide={isWide}>{page}</Theme.Card>
