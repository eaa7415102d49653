const Print = () => <p>Print</p>

export default Print
