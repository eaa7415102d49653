import { Tested } from '../components/menus'

export default () => <Tested links={[{ text: 'Payroll', isForStaff: true }]} />
