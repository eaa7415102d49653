import toast from 'antd/es/message'

export default function Page() {
  return <p onClick={() => toast.success('Saved')} />
}
