import { Menu } from '../components/Menu'

export default function MenuPage() {
  return (
    <Menu>
      <Menu.Item label="Chives" />
    </Menu>
  )
}
