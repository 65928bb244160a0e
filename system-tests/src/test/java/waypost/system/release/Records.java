package waypost.system.release;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/**
 * What a release said about its database.
 *
 * @param answers the API's answer at each path
 * @param solveRequests what made each of these finished solves, by its id
 * @param waitingSolve the id of a solve that no worker had seen
 * @param halfDoneSimulation the id of a simulation with a finished run, and others to come
 */
record Records(
        Map<String, JsonNode> answers,
        Map<String, String> solveRequests,
        String waitingSolve,
        String halfDoneSimulation) {
    static Records read(Path file) throws IOException {
        return Schemas.JSON.readValue(file.toFile(), Records.class);
    }

    /** Gives each answer one line. */
    void write(Path file) throws IOException {
        ObjectNode json = Schemas.JSON.valueToTree(this);
        answers.forEach((path, answer) ->
                json.withObjectProperty("answers").putRawValue(path, new RawValue(answer.toString())));
        Files.writeString(file, json.toPrettyString() + "\n");
    }
}
