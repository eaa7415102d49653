import { read } from 'shelf-reader'
import { Shelves } from '../shelves'

export const getStaticProps = () => ({ props: { byShelf: read() } })

export default function Package({ byShelf }) {
  return <Shelves byShelf={byShelf} />
}
