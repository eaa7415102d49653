import { Tabs } from '../components/menus'

export default () => <Tabs texts={['Open', 'Payroll']} />
