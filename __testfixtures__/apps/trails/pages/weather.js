import { useCallback, useEffect, useState } from "react";
import { useRouter } from "next/router";

const STATIONS = ["valley", "summit", "coast"];

export default function Weather() {
    const router = useRouter();
    const station = router.query.station || "valley";
    const [forecast, setForecast] = useState("");
    const [problem, setProblem] = useState("");
    const [loading, setLoading] = useState(true);

    const load = useCallback(async () => {
        setLoading(true);
        try {
            const res = await fetch(`${router.basePath}/api/weather/?station=${station}`);
            const body = await res.json();
            if (!res.ok) throw new Error(body.message);
            setForecast(body.forecast);
        } catch (e) {
            setProblem(e.message);
        } finally {
            setLoading(false);
        }
    }, [router.basePath, station]);

    useEffect(() => {
        if (router.isReady) load();
    }, [load, router.isReady]);

    useEffect(() => {
        if (!router.isReady) return;
        (async () => {
            await fetch("/outdoors/api/tally/", { method: "POST", body: station });
        })();
    }, [router.isReady, station]);

    return (
        <div>
            <h1>Weather: {station}</h1>
            {STATIONS.map((name) => (
                <button key={name} onClick={() => router.push(`?station=${name}`, undefined, { shallow: true })}>
                    {name}
                </button>
            ))}
            <button onClick={load}>Check again</button>
            <p id="forecast">{loading ? "Reading the sky" : problem || forecast}</p>
        </div>
    );
}
