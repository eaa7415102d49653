export { Slide as default } from '../../components/Slide'
