import { isNavigation } from '../kinds'

export const getServerSideProps = ({ req }) => ({ props: { isClick: isNavigation(req) } })

export default function Header({ isClick }) {
  return <p>{String(isClick)}</p>
}
