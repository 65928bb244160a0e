package waypost.ingest.refusal;

import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A request that cannot be met. Its message tells a planner what is wrong and what to do about it. */
public final class Refusal extends RuntimeException {
    private final int status;
    private final @Nullable String field;

    private final transient List<Choice> choices;
    private final transient @Nullable Template template;

    private Refusal(int status, @Nullable String field, String detail) {
        this(status, field, detail, List.of(), null);
    }

    private Refusal(
            int status, @Nullable String field, String detail, List<Choice> choices, @Nullable Template template) {
        super(detail);
        this.choices = choices;
        this.template = template;
        this.status = status;
        this.field = field;
    }

    /** Bad input in the form field or JSON property {@code field}. */
    public static Refusal invalid(@Nullable String field, String detail) {
        return new Refusal(422, field, detail);
    }

    /** The input can be read in several ways. Sending it again with one of the choices in {@code field} settles which. */
    public static Refusal question(String field, String detail, List<Choice> choices) {
        return new Refusal(422, field, detail, choices, null);
    }

    /** The input lacks a table, which the template begins. */
    public static Refusal lacksTable(String field, String detail, Template template) {
        return new Refusal(422, field, detail, List.of(), template);
    }

    public static Refusal tooLarge(@Nullable String field, String detail) {
        return new Refusal(413, field, detail);
    }

    public static Refusal tooMany(String detail) {
        return new Refusal(429, null, detail);
    }

    public static Refusal notFound(String kind, UUID id) {
        return new Refusal(404, null, "There is no " + kind + " " + id + ". It may have been deleted.");
    }

    /** The request is sound, but its target is in no state to answer it. */
    public static Refusal conflict(String detail) {
        return new Refusal(409, null, detail);
    }

    /** The same refusal, with one more remedy. */
    public Refusal orElse(String remedy) {
        return new Refusal(status, field, detail() + " Or " + remedy + ".", choices, template);
    }

    public int status() {
        return status;
    }

    public @Nullable String field() {
        return field;
    }

    public List<Choice> choices() {
        return choices;
    }

    public @Nullable Template template() {
        return template;
    }

    public String detail() {
        return Objects.requireNonNull(getMessage());
    }
}
