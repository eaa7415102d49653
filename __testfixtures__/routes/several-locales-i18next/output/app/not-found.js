import Lost from './lost'

export default function Page() {
  return <Lost />
}
