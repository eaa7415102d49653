export { SiteDocument as default } from '../components/site-document'
