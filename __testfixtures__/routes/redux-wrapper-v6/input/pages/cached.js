import { wrapper } from '../store'

export const getServerSideProps = wrapper.getServerSideProps(({ res }) => {
  res.setHeader('Cache-Control', 'max-age=60')
})

export default function Cached() {
  return <p>Cached</p>
}
