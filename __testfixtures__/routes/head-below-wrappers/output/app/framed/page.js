import Frame from '../../components/Frame'

export const metadata = {
  title: 'Always shown',
}

export default function Framed() {
  return (
    <Frame>
      <h1>Always shown</h1>
    </Frame>
  )
}
