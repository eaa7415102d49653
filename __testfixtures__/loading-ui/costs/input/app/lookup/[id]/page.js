import { BOATS } from '../../../lib'

export default async function Boat({ params }) {
  const { id } = await params
  const boat = BOATS.find((item) => item.id === id)
  return <h1>{boat.name}</h1>
}
