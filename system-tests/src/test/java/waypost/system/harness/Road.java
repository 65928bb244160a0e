package waypost.system.harness;

import java.time.LocalDateTime;

/** A made-up corridor from km 0, with a fixed sensor at each third, and a queue that drifts back along it. */
public record Road(int lengthKm, int days, int hours) {
    public static final Road SMALL = new Road(6, 2, 2);
    private static final double KM_PER_DEGREE_AT_THE_EQUATOR = 111.32;

    public Form corridor() {
        return new Form()
                .field("name", lengthKm + " km")
                .field("start", 0)
                .field("end", lengthKm)
                .file(
                        "markers",
                        "km,lon,lat\n0,10,0\n" + lengthKm + "," + (10 + lengthKm / KM_PER_DEGREE_AT_THE_EQUATOR)
                                + ",0\n");
    }

    public Form sensors() {
        return new Form().file("file", "km\n" + lengthKm / 3 + "\n" + 2 * lengthKm / 3 + "\n");
    }

    /** A station every 500 m, read every five minutes from midnight. */
    public String readings() {
        var table = new StringBuilder("time,km,speed_kmh,count\n");
        for (int day = 0; day < days; day++) {
            for (int minute = 0; minute < 60 * hours; minute += 5) {
                String time = LocalDateTime.of(2025, 3, 3, 0, 0).plusDays(day).plusMinutes(minute) + ",";
                for (int station = 0; station <= 2 * lengthKm; station++) {
                    long speedKmh = Math.round(65 + 45 * Math.sin(0.7 * station + minute / 20.0 + 0.1 * day));
                    table.append(time + station / 2.0 + "," + speedKmh + "," + (50 + speedKmh) + "\n");
                }
            }
        }
        return table.toString();
    }
}
