import Home from '../components/home'
import { wrapper } from '../store'
import { getSession } from '../lib/app-router/next-auth-session'
import { HydrateStore } from '../lib/app-router/redux-store'
import { takeState } from '../lib/app-router/redux-wrapper'
import { loadServerSideProps } from '../lib/app-router/server-side-props'

const getServerSideProps = wrapper.getServerSideProps(
  async ({ req, store }) => {
    if (!(await getSession({ req }))) return { notFound: true }
    store.dispatch({ type: 'sighted' })
  },
)

function Index() {
  return <Home />
}

export default async function Page(props) {
  const loaded = await loadServerSideProps(getServerSideProps, '/', props)
  const { state, pageProps } = takeState(loaded)
  return (
    <HydrateStore state={state}>
      <Index {...pageProps} />
    </HydrateStore>
  )
}
