import { serialize } from 'next-mdx-remote/serialize'
import Note from './note'

export default async function Page() {
  return <Note source={await serialize('# Low water')} />
}
