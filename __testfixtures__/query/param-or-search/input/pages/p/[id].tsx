export { Crumb as default } from '../../components/Crumb'
