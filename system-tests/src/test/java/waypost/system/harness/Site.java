package waypost.system.harness;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** A whole Waypost of separate parts with one-thread workers. As in a cluster, the others stay up when one dies. */
public final class Site implements AutoCloseable {
    private static final String ACCOUNT = "waypost";
    private static final String PASSWORD = "test-password";

    public final Api api = new Api(Ports.free());
    public final Api workerHealth = new Api(Ports.free());
    public final Parts parts;
    public final Part database;
    public final Part broker;
    public final Part worker;
    public final Part ingest;
    private final Map<String, String> variables;

    /** Returns once every part is ready. */
    public Site(String name) {
        this(name, false, site -> {});
    }

    /** @param prepare gets the site while only its database can be used, before ingest-service has seen that */
    public Site(String name, boolean demo, Consumer<Site> prepare) {
        int databasePort = Ports.free();
        variables = Map.of(
                "WAYPOST_DB_URL",
                "jdbc:postgresql://127.0.0.1:" + databasePort + "/waypost",
                "WAYPOST_DB_USER",
                ACCOUNT,
                "WAYPOST_DB_PASSWORD",
                PASSWORD,
                "WAYPOST_BROKER_PORT",
                String.valueOf(Ports.free()),
                "WAYPOST_BROKER_USER",
                ACCOUNT,
                "WAYPOST_BROKER_PASSWORD",
                PASSWORD,
                "WAYPOST_INGEST_URL",
                "http://127.0.0.1:" + api.port(),
                "WAYPOST_THREADS",
                "1",
                "WAYPOST_CAN_SIMULATE",
                "true",
                "WAYPOST_DEMO",
                String.valueOf(demo));
        parts = new Parts(name);
        database = parts.database(databasePort, PASSWORD);
        broker = parts.broker(variables);
        worker = parts.worker(variablesWith("WAYPOST_WORKER_PORT", workerHealth.port()));
        database.awaitReady();
        prepare.accept(this);
        ingest = addIngest(api);
        awaitReady();
    }

    public Part addWorker() {
        return parts.worker(variablesWith("WAYPOST_WORKER_PORT", Ports.free()));
    }

    public Part addSimulator() {
        return parts.simulator(variablesWith("WAYPOST_WORKER_PORT", Ports.free()));
    }

    public Part addIngest(Api at) {
        return parts.ingest(variablesWith("WAYPOST_PORT", at.port()));
    }

    /** Starts whichever of the first four parts is down, and waits for them all. */
    public void recover() {
        List.of(broker, worker, database).forEach(Part::start);
        database.awaitReady();
        ingest.start();
        awaitReady();
    }

    public Connection connect() throws SQLException {
        return DriverManager.getConnection(variables.get("WAYPOST_DB_URL"), ACCOUNT, PASSWORD);
    }

    /** Runs one of PostgreSQL's clients, such as pg_dump, on the database, and returns what it prints. */
    public String runClient(String program, String... arguments) {
        var client = new ProcessBuilder(Parts.POSTGRES_BIN.resolve(program).toString(), "--username=" + ACCOUNT);
        client.command().add("--dbname=" + variables.get("WAYPOST_DB_URL").substring("jdbc:".length()));
        client.command().addAll(List.of(arguments));
        client.environment().put("PGPASSWORD", PASSWORD);
        return Commands.outputOf(client);
    }

    private void awaitReady() {
        List.of(broker, worker, ingest).forEach(Part::awaitReady);
    }

    private Map<String, String> variablesWith(String name, int port) {
        var all = new HashMap<>(variables);
        all.put(name, String.valueOf(port));
        return all;
    }

    @Override
    public void close() {
        parts.close();
    }
}
