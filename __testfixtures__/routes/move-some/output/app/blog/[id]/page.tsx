export { Title as default } from '../../../components/Title'
