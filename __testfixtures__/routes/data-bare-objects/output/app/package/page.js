import { read } from 'shelf-reader'
import { Shelves } from '../../shelves'
import { asPlain } from '../../lib/app-router/plain-props'

function Package({ byShelf }) {
  return <Shelves byShelf={byShelf} />
}

export default function Page() {
  return <Package {...asPlain({ byShelf: read() })} />
}
