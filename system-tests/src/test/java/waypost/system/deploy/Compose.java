package waypost.system.deploy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.yaml.snakeyaml.Yaml;
import waypost.system.harness.Sources;

/** docker-compose.yml as it reads when no variable is set. */
final class Compose {
    private Compose() {}

    static JsonNode services() {
        String withDefaults = Sources.read("docker-compose.yml").replaceAll("\\$\\{\\w+:-([^}]*)}", "$1");
        // SnakeYAML follows anchors and merge keys, which Jackson's reader does not.
        Map<String, Object> file = new Yaml().load(withDefaults);
        return new ObjectMapper().valueToTree(file.get("services"));
    }

    static Map<String, Workload> workloads() {
        var workloads = new HashMap<String, Workload>();
        for (Map.Entry<String, JsonNode> service : services().properties()) {
            var variables = new HashMap<String, String>();
            service.getValue().get("environment").forEachEntry((name, value) -> variables.put(name, value.asText()));
            List<String> check = service.getValue()
                    .at("/healthcheck/test")
                    .valueStream()
                    .skip(1)
                    .map(JsonNode::asText)
                    .toList();
            workloads.put(service.getKey(), new Workload(List.of(service.getKey()), variables, List.of(check)));
        }
        return workloads;
    }
}
