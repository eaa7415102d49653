import { requireBoat } from '../../../lib'

export default async function Boat({ params }) {
  return <h1>{requireBoat((await params).id).name}</h1>
}
