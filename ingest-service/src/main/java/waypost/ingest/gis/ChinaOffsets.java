package waypost.ingest.gis;

import java.util.function.UnaryOperator;
import waypost.ingest.road.LonLat;

/** Undoes the offsets of maps of mainland China: GCJ-02 (Amap, Tencent), and BD-09 (Baidu), which adds its own to that. */
final class ChinaOffsets {
    private static final double KRASOVSKY_RADIUS_M = 6_378_245;
    private static final double KRASOVSKY_E2 = 0.006693421622965943;
    private static final double BAIDU_WAVE = Math.PI * 3000 / 180;
    private static final int ROUNDS = 5;

    private ChinaOffsets() {}

    static LonLat fromGcj02(LonLat place) {
        boolean inChina =
                place.lon() > 72.004 && place.lon() < 137.8347 && place.lat() > 0.8293 && place.lat() < 55.8271;
        return inChina ? undo(ChinaOffsets::toGcj02, place) : place;
    }

    static LonLat fromBd09(LonLat place) {
        return fromGcj02(undo(ChinaOffsets::gcj02ToBd09, place));
    }

    /** An offset changes slowly from place to place, so taking off the miss converges at once. */
    private static LonLat undo(UnaryOperator<LonLat> offset, LonLat target) {
        LonLat guess = target;
        for (int round = 0; round < ROUNDS; round++) {
            LonLat hit = offset.apply(guess);
            guess = new LonLat(guess.lon() + target.lon() - hit.lon(), guess.lat() + target.lat() - hit.lat());
        }
        return guess;
    }

    private static LonLat toGcj02(LonLat place) {
        double x = place.lon() - 105;
        double y = place.lat() - 35;
        double root = Math.sqrt(Math.abs(x));
        double ripple = wave(20, 6 * x) + wave(20, 2 * x);
        double eastM = 300
                + x
                + 2 * y
                + 0.1 * x * x
                + 0.1 * x * y
                + 0.1 * root
                + ripple
                + wave(20, x)
                + wave(40, x / 3)
                + wave(150, x / 12)
                + wave(300, x / 30);
        double northM = -100
                + 2 * x
                + 3 * y
                + 0.2 * y * y
                + 0.1 * x * y
                + 0.2 * root
                + ripple
                + wave(20, y)
                + wave(40, y / 3)
                + wave(160, y / 12)
                + wave(320, y / 30);
        double latitude = Math.toRadians(place.lat());
        double w2 = 1 - KRASOVSKY_E2 * Math.sin(latitude) * Math.sin(latitude);
        double parallelRadiusM = KRASOVSKY_RADIUS_M / Math.sqrt(w2) * Math.cos(latitude);
        double meridianRadiusM = KRASOVSKY_RADIUS_M * (1 - KRASOVSKY_E2) / Math.pow(w2, 1.5);
        return new LonLat(
                place.lon() + Math.toDegrees(eastM / parallelRadiusM),
                place.lat() + Math.toDegrees(northM / meridianRadiusM));
    }

    private static double wave(double height, double halfTurns) {
        return height * Math.sin(halfTurns * Math.PI) * 2 / 3;
    }

    private static LonLat gcj02ToBd09(LonLat place) {
        double radius = Math.hypot(place.lon(), place.lat()) + 0.00002 * Math.sin(place.lat() * BAIDU_WAVE);
        double angle = Math.atan2(place.lat(), place.lon()) + 0.000003 * Math.cos(place.lon() * BAIDU_WAVE);
        return new LonLat(radius * Math.cos(angle) + 0.0065, radius * Math.sin(angle) + 0.006);
    }
}
