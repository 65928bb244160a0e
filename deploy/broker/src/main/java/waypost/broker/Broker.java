package waypost.broker;

import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Optional;
import org.apache.activemq.artemis.api.core.QueueConfiguration;
import org.apache.activemq.artemis.api.core.RoutingType;
import org.apache.activemq.artemis.api.core.SimpleString;
import org.apache.activemq.artemis.core.config.Configuration;
import org.apache.activemq.artemis.core.config.CoreAddressConfiguration;
import org.apache.activemq.artemis.core.config.impl.ConfigurationImpl;
import org.apache.activemq.artemis.core.server.ActiveMQServer;
import org.apache.activemq.artemis.core.server.ActiveMQServers;
import org.apache.activemq.artemis.core.server.JournalType;
import org.apache.activemq.artemis.core.settings.impl.AddressSettings;
import waypost.job.Addresses;

/**
 * Artemis with the addresses of the job protocol. Its one argument is its data folder. It listens on loopback unless
 * WAYPOST_BROKER_BIND names another address, and serves Jolokia if WAYPOST_BROKER_JOLOKIA_PORT is set.
 */
public final class Broker {
    private static final String DEAD_LETTERS = "waypost.dead-letters";
    private static final List<String> QUEUES =
            List.of(Addresses.JOBS, Addresses.RESULTS, Addresses.RUNS, Addresses.RUN_RESULTS, DEAD_LETTERS);
    private static final List<String> TOPICS = List.of(Addresses.PROGRESS, Addresses.CANCELS);

    private Broker() {}

    public static void main(String[] args) throws Exception {
        if (args.length != 1) {
            exit("usage: java -jar broker.jar DATA_DIR");
        }
        String port = requireVariable("WAYPOST_BROKER_PORT");
        String user = requireVariable("WAYPOST_BROKER_USER");
        String password = requireVariable("WAYPOST_BROKER_PASSWORD");
        String host = findVariable("WAYPOST_BROKER_BIND").orElse("127.0.0.1");
        Optional<String> jolokiaPort = findVariable("WAYPOST_BROKER_JOLOKIA_PORT");

        Configuration config =
                configure(new File(args[0]), host, port).setJMXManagementEnabled(jolokiaPort.isPresent());
        ActiveMQServer server = ActiveMQServers.newActiveMQServer(
                config,
                jolokiaPort.isPresent() ? ManagementFactory.getPlatformMBeanServer() : null,
                new SingleAccount(user, password));
        Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(server)));
        server.start();
        // Artemis only logs a failure to start, and stays up.
        if (!server.isActive()
                || !server.getRemotingService().getAcceptor("amqp").isStarted()) {
            exit("could not start on port " + port + ". The lines above say why.");
        }
        if (jolokiaPort.isPresent()) {
            try {
                QueueLengths.serve(host, jolokiaPort.get(), user, password);
            } catch (IOException | IllegalArgumentException e) {
                exit("could not serve Jolokia on port " + jolokiaPort.get() + ": " + e.getMessage());
            }
        }
    }

    private static Configuration configure(File dataDir, String host, String port) throws Exception {
        var config = new ConfigurationImpl();
        config.setBrokerInstance(dataDir.getAbsoluteFile());
        config.setName("waypost")
                .setJournalType(JournalType.NIO)
                .setJournalFileSize(2 << 20)
                .setThreadPoolMaxSize(8)
                .setMaxDiskUsage(-1) // by default a disk that is 90% full blocks every sender
                .addAcceptorConfiguration("amqp", "tcp://" + host + ":" + port + "?protocols=AMQP;remotingThreads=2")
                .addAddressSetting("#", redelivery());
        for (String queue : QUEUES) {
            config.addQueueConfiguration(QueueConfiguration.of(queue).setRoutingType(RoutingType.ANYCAST));
        }
        for (String topic : TOPICS) {
            config.addAddressConfiguration(
                    new CoreAddressConfiguration().setName(topic).addRoutingType(RoutingType.MULTICAST));
        }
        return config;
    }

    /** The database counts a job's attempts and gives up on it, so the broker's own limit is only a backstop. */
    private static AddressSettings redelivery() {
        return new AddressSettings()
                .setMaxDeliveryAttempts(1000)
                .setRedeliveryDelay(250)
                .setRedeliveryMultiplier(2)
                .setMaxRedeliveryDelay(10_000)
                .setDeadLetterAddress(SimpleString.of(DEAD_LETTERS))
                .setExpiryAddress(SimpleString.of(DEAD_LETTERS));
    }

    private static void stop(ActiveMQServer server) {
        try {
            server.stop();
        } catch (Exception e) {
            System.err.println("broker: could not stop cleanly: " + e);
        }
    }

    private static Optional<String> findVariable(String name) {
        return Optional.ofNullable(System.getenv(name)).filter(value -> !value.isEmpty());
    }

    private static String requireVariable(String name) {
        String value = findVariable(name).orElse("");
        if (value.isEmpty()) {
            exit(name + " is not set.");
        }
        return value;
    }

    private static void exit(String reason) {
        System.err.println("broker: " + reason);
        System.exit(1);
    }
}
