'use client'

import { message, Modal } from 'antd'

export default function Page() {
  return <Modal open>{message.useMessage()[1]}</Modal>
}
