export { LogoJsonLd as Logo } from '../lib/seo'
