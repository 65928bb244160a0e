package waypost.ingest.vissim;

import java.util.List;
import org.jspecify.annotations.Nullable;
import waypost.ingest.refusal.Refusal;
import waypost.ingest.refusal.Words;
import waypost.ingest.runs.Numbers;
import waypost.ingest.table.Upload;
import waypost.ingest.vissim.Listing.Field;

/** A row of a {@link Listing}. */
record Line(Upload file, long number, List<String> values, int width) {
    /** For the lines that continue a header, which may be short. */
    String caption(int index) {
        return index < values.size() ? values.get(index) : "";
    }

    String text(Field field) {
        if (values.size() < width || hasMore()) {
            throw file.refuse(
                    number,
                    "it has " + Words.count(values.size(), "value") + " for " + Words.count(width, "column")
                            + ". The file is cut short, or a name holds a semicolon: write it again.");
        }
        return values.get(field.index());
    }

    /** An object's number, which a list may follow with its name: "12: North". */
    String key(Field field) {
        String text = text(field);
        String key = text.indexOf(':') < 0
                ? text
                : text.substring(0, text.indexOf(':')).strip();
        if (key.isEmpty()) {
            throw refuse(field, "has no number.");
        }
        return key;
    }

    double decimal(Field field, double highest) {
        return Numbers.check(file, number, field.name(), text(field), signed(field), highest);
    }

    /** NaN where the column is absent, or the value undefined. */
    double decimalOrNaN(@Nullable Field field, double highest) {
        return field == null || text(field).isEmpty() ? Double.NaN : decimal(field, highest);
    }

    /** NaN for a text that is no number. A list can be set to show each value's unit. */
    double signed(Field field) {
        String text = text(field);
        return Numbers.decimal(
                !field.unit().isEmpty() && text.endsWith(field.unit())
                        ? text.substring(0, text.length() - field.unit().length())
                                .strip()
                        : text);
    }

    double timeS(Field field) {
        return timeS(field, text(field));
    }

    double timeS(Field field, String part) {
        return Numbers.check(
                file, number, field.name(), text(field), Numbers.seconds(part.strip()), Numbers.LONGEST_RUN_S);
    }

    Refusal refuse(Field field, String complaint) {
        return file.refuse(
                number,
                field.name() + " " + Words.quote(text(field)) + " " + complaint + " Send the file as Vissim wrote it.");
    }

    private boolean hasMore() {
        for (int i = width; i < values.size(); i++) {
            if (!values.get(i).isEmpty()) {
                return true;
            }
        }
        return false;
    }
}
