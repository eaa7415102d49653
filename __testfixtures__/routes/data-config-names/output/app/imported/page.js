import { revalidate as ownRevalidate } from '../../settings'

export const revalidate = 60

export default function Imported() {
  return <pre>{JSON.stringify({ revalidate: ownRevalidate })}</pre>
}
