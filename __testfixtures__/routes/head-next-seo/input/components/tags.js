export { LogoJsonLd as Logo } from 'next-seo'
