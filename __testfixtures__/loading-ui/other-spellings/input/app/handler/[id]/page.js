import { Save } from './save'

export default async function Page({ params: pending }) {
  const { id } = await pending
  return <Save id={id} />
}
