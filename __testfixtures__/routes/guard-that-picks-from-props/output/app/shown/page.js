import { List } from '../../components/menus'

export default () => <List texts={['Open']} />
