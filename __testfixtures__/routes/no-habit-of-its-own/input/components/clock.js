import { format } from "../lib/format";

export function Clock({ time }) {
	return <time>{format(time, "short")}</time>;
}
