import { isForData } from '../kinds'

export const getServerSideProps = ({ req: { url } }) => ({ props: { isClick: isForData(url) } })

export default function Pattern({ isClick }) {
  return <p>{String(isClick)}</p>
}
