export { Filter as default } from '../components/Filter'
