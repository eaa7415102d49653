import { settings } from '../lib/settings'

export const Stamp = () => <meta name="stamp" content={`${settings.site} ${new Date().getFullYear() > 2000}`} />
