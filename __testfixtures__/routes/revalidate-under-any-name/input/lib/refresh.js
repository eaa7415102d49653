const PRICES = '/prices'

export const refreshPrices = ({ out }) => out.revalidate(PRICES)
