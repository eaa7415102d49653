import { remember } from '../session'

export function getServerSideProps(context) {
  remember(context)
  return { props: {} }
}
export default () => <p>Page</p>
