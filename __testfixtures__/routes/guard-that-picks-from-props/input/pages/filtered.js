import { Filtered } from '../components/menus'

export default () => <Filtered links={[{ text: 'Payroll', isForStaff: true }]} />
