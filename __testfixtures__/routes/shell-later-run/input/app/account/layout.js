export { Account as default } from '../../components/layouts'
