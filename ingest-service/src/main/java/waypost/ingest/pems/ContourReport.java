package waypost.ingest.pems;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import waypost.ingest.refusal.Words;
import waypost.ingest.road.Chainage;
import waypost.ingest.table.Table;
import waypost.ingest.table.Upload;
import waypost.ingest.traffic.TrafficFile;

/**
 * What a contour workbook's second sheet says about its first. Each is empty where it does not say.
 *
 * @param day in ISO form
 * @param road such as I405-N
 */
record ContourReport(String day, String road, String stationType) {
    static final ContourReport NONE = new ContourReport("", "", "");
    private static final Pattern US_DATE = Pattern.compile("(\\d\\d?)/(\\d\\d?)/(\\d{4})( .*)?");
    private static final Pattern STATION_TYPE = Pattern.compile("[?&]station_type=(\\w+)");

    static boolean describes(TrafficFile file) {
        return file.head().isEmpty()
                && file.findTable()
                        .filter(sheet -> sheet.firstValues().contains("PeMS version"))
                        .isPresent();
    }

    static ContourReport of(Table sheet) {
        List<String> values = sheet.firstValues();
        String start = after("Start Date", values);
        Matcher usDate = US_DATE.matcher(start);
        Matcher type = STATION_TYPE.matcher(after("Report link", values));
        return new ContourReport(
                usDate.matches() ? usDate.replaceFirst("$3-$1-$2") : start.replaceFirst(" .*", ""),
                after("Segment Name", values),
                type.find() ? type.group(1) : "");
    }

    /** Absolute postmiles rise northward and eastward, so a road's name says which way its traffic runs through them. */
    void checkFits(Upload file, Chainage chainage) {
        boolean rising = chainage.endMm() > chainage.startMm();
        if (road.matches(rising ? ".*-[SW]" : ".*-[NE]")) {
            throw file.refuse("it is of " + Words.quote(road) + ", whose traffic runs towards "
                    + (rising ? "lower" : "higher") + " postmiles, but the corridor runs from " + chainage.label(0)
                    + " to " + chainage.label(chainage.lengthMm())
                    + ". Send the other direction's workbooks, or swap the corridor's ends.");
        }
        if (!stationType.isEmpty() && !stationType.equalsIgnoreCase("ml")) {
            throw file.refuse(
                    "it is of the station type " + Words.quote(stationType) + ". Export the contour of the main line.");
        }
    }

    private static String after(String label, List<String> values) {
        int at = values.indexOf(label);
        return at < 0 || at + 1 == values.size() ? "" : values.get(at + 1);
    }
}
