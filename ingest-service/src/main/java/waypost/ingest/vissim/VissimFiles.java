package waypost.ingest.vissim;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import waypost.ingest.refusal.Words;
import waypost.ingest.runs.Recording;
import waypost.ingest.runs.RunReader;
import waypost.ingest.runs.Unusable;
import waypost.ingest.table.Upload;
import waypost.ingest.traffic.Intake;
import waypost.ingest.traffic.TrafficFile;
import waypost.ingest.traffic.TrafficFormat;

/** PTV Vissim's result lists and direct output. */
public final class VissimFiles implements TrafficFormat {
    private static final List<String> NETWORK_FILES = List.of("inpx", "inp0", "layx", "inp");

    @Override
    public boolean recognises(TrafficFile file, Intake intake) {
        return Title.of(file.head()).isPresent() || isNetwork(file.upload());
    }

    @Override
    public void read(List<TrafficFile> files, Intake intake) {
        Map<Boolean, List<Upload>> byNetwork =
                files.stream().map(TrafficFile::upload).collect(Collectors.partitioningBy(VissimFiles::isNetwork));
        List<Upload> results = Objects.requireNonNull(byNetwork.get(false));
        for (Upload network : Objects.requireNonNull(byNetwork.get(true))) {
            if (results.isEmpty()) {
                intake.leaveOut(
                        network, "it is a Vissim network or layout, with no traffic. Send the results of its runs.");
            } else {
                intake.note(network, "Vissim network or layout, not needed");
            }
        }
        RunReader.read("Vissim", results, file -> open(file, intake), intake);
    }

    private static boolean isNetwork(Upload file) {
        return NETWORK_FILES.stream().anyMatch(file::hasExtension);
    }

    private static Recording open(Upload file, Intake intake) {
        Listing listing = Listing.open(file);
        return switch (listing.title()) {
            case LIST -> openList(listing, intake);
            case VEHICLE_RECORD -> new VehicleRecord(listing, intake.answers());
            case RAW_DATA -> new RawPassages(listing, intake.answers());
            case COMPILED_DATA -> new CompiledData(listing, intake);
            case TRAVEL_TIMES ->
                listing.find("#VEH").isPresent()
                        ? new CompiledTimes(listing, intake.collector())
                        : new RawTimes(listing);
        };
    }

    private static Recording openList(Listing listing, Intake intake) {
        return switch (listing.table()) {
            case "DATACOLLECTIONMEASUREMENTEVALUATION" -> new DataCollectionResults(listing, intake);
            case "VEHICLETRAVELTIMEMEASUREMENTEVALUATION" -> new TravelTimeResults(listing, intake);
            case "LINKEVALSEGMENTEVALUATION" -> new LinkSegmentResults(listing, intake);
            case "VEHICLE" -> new VehicleRecord(listing, intake.answers());
            default ->
                throw new Unusable("it is the Vissim list " + Words.quote(listing.table())
                        + ", which is not read. Send Data Collection, Link Segment or Vehicle Travel Time Results,"
                        + " saved with Vissim's language set to English.");
        };
    }
}
