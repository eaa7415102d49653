export { default } from './imported'
