export { Billing as default } from '../../components/layouts'
