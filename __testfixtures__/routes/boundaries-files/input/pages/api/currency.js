import { CURRENCY } from "../../components/Price";

export default (req, res) => res.json(CURRENCY);
