const FORECASTS = { valley: "Mist", summit: "Gales", coast: "Bright" };

export default function weather(req, res) {
    const forecast = FORECASTS[req.query.station];
    if (forecast) res.json({ forecast });
    else res.status(404).json({ message: "No such station" });
}
