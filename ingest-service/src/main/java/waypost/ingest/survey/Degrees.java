package waypost.ingest.survey;

import java.text.Normalizer;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads an angle written as 116.1914, 116.1914°E or 116°11'29"E. */
final class Degrees {
    private static final String NUMBER = "(\\d{1,3}(?:\\.\\d{1,20})?)";
    private static final Pattern ANGLE = Pattern.compile(
            "([-NSEW])?" + NUMBER + "(?:[°度](?:" + NUMBER + "['′’分](?:" + NUMBER + "(?:[\"”秒]|''|′′))?)?)?([NSEW])?");

    private Degrees() {}

    static Optional<Double> parse(String text) {
        Matcher angle =
                ANGLE.matcher(Normalizer.normalize(text, Normalizer.Form.NFKC).replaceAll("(?<!\\d) | (?!\\d)", ""));
        if (!angle.matches() || (angle.group(1) != null && angle.group(5) != null)) {
            return Optional.empty();
        }
        double minutes = part(angle, 3);
        double seconds = part(angle, 4);
        String side = angle.group(1) != null ? angle.group(1) : Objects.requireNonNullElse(angle.group(5), "N");
        return minutes >= 60 || seconds >= 60
                ? Optional.empty()
                : Optional.of(("-SW".contains(side) ? -1 : 1) * (part(angle, 2) + minutes / 60 + seconds / 3600));
    }

    private static double part(Matcher angle, int group) {
        return angle.group(group) == null ? 0 : Double.parseDouble(angle.group(group));
    }
}
