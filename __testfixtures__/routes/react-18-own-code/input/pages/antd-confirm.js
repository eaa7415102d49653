import { Modal } from 'antd'

const { confirm } = Modal

export default function Page() {
  return <p onClick={() => confirm({})} />
}
