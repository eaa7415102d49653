import { Gate } from '../../components/gates'
import StaffMenu from '../../components/staff-menu'

export default function Menu() {
  return <p>Menu</p>
}

Menu.getLayout = (page) => (
  <Gate>
    <StaffMenu>{page}</StaffMenu>
  </Gate>
)
