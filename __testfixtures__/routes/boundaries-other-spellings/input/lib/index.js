export { settings as preferences } from './settings'
