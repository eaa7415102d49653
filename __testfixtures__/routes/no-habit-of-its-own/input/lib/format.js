export function format(time, length) {
	return length === "short" ? time.slice(0, 5) : time;
}
