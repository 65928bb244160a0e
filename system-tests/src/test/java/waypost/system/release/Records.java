package waypost.system.release;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

/**
 * What a release said about its database.
 *
 * @param answers the API's answer at each path
 * @param solveRequests what made each of these finished solves, by its id
 * @param waitingSolve the id of a solve that no worker had seen
 */
record Records(Map<String, JsonNode> answers, Map<String, String> solveRequests, String waitingSolve) {
    static Records read(Path file) throws IOException {
        try (var in = new GZIPInputStream(Files.newInputStream(file))) {
            return Schemas.JSON.readValue(in, Records.class);
        }
    }

    void write(Path file) throws IOException {
        try (var out = new GZIPOutputStream(Files.newOutputStream(file))) {
            Schemas.JSON.writerWithDefaultPrettyPrinter().writeValue(out, this);
        }
    }
}
