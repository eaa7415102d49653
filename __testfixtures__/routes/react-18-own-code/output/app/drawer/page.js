import Drawer from './drawer'

export default function Page() {
  return <Drawer />
}
