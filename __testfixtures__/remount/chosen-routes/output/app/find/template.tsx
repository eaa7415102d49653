export { Remount as default } from '../../lib/app-router/remount'
