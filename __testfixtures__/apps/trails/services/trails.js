export const TRAILS = [
    { id: "1", name: "Heron Marsh", region: "lowlands/east", km: 4 },
    { id: "2", name: "Quarry Loop", region: "lowlands/west", km: 9 },
    { id: "3", name: "Wind Gap", region: "high peaks/north", km: 17 },
    { id: "4", name: "Tarn Ridge", region: "high peaks/north", km: 22 },
    { id: "5", name: "Old Railway", region: "lowlands/east", km: 12 },
];

export function findTrail(id) {
    if (!/^\d+$/.test(id)) {
        throw new TypeError("A trail id is a number");
    }
    return TRAILS.find((trail) => trail.id === id);
}
