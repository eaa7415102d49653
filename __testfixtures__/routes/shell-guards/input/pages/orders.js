export { default } from '../components/orders'
