export const Banner = () => <p>Sale</p>
