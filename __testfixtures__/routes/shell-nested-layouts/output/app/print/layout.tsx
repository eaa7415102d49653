export { Paper as default } from '../../components/site'
