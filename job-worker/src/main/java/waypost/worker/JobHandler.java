package waypost.worker;

import java.io.IOException;
import java.util.function.BooleanSupplier;
import waypost.job.Ticket;

/** What a service does with its kind of job. Each service has one such bean. */
public interface JobHandler<T extends Ticket> {
    /** Reads a job, or throws {@link waypost.job.MalformedMessageException}. */
    T read(String message);

    /** Does a job with the input that its claim gave, and returns the result's message. */
    String perform(T job, byte[] input, BooleanSupplier stop) throws IOException, InterruptedException;

    /** The result's message for a job that another try would not mend. */
    String fail(T job, Throwable cause);
}
