export { default } from '../components/missing'
