import { wrapper } from '../store'

export const getServerSideProps = wrapper.getServerSideProps(({ res }) => {
  res.setHeader('Set-Cookie', 'seen=1')
})

export default function Cached() {
  return <p>Cached</p>
}
