'use client'

import '@ant-design/v5-patch-for-react-19'
import { notification } from 'antd'

export default function Page() {
  return <p onClick={() => notification.open({})} />
}
