export default function Order() {}
