export const Price = () => <b>3</b>
