export default () => <p>Ask for the staff list</p>
