export function record(...words) {
    window.telemetry = window.telemetry || [];
    window.telemetry.push(words.join(" "));
}
