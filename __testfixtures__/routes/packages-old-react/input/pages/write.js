import Quill from 'react-quill'

export default function Write() {
  return <Quill />
}
