import { wrapper } from '../store'

export const getServerSideProps = wrapper.getServerSideProps((store) => () => {
  store.dispatch({ type: 'set', payload: { isLocked: false } })
})

export default function Unlock() {
  return <p>Open</p>
}
