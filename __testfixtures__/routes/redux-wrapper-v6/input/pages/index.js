import { getSession } from 'next-auth/client'
import Home from '../components/home'
import { wrapper } from '../store'

export const getServerSideProps = wrapper.getServerSideProps(async ({ req, store }) => {
  if (!(await getSession({ req }))) return { notFound: true }
  store.dispatch({ type: 'sighted' })
})

export default function Index() {
  return <Home />
}
