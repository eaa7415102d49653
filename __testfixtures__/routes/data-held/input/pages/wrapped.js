import { withSession } from '../session'

export const getServerSideProps = withSession(() => ({ props: {} }))
export default () => <p>Page</p>
