package waypost.ingest.vissim;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import waypost.ingest.refusal.Words;
import waypost.ingest.runs.Kind;
import waypost.ingest.runs.Numbers;
import waypost.ingest.runs.Position;
import waypost.ingest.runs.Recording;
import waypost.ingest.runs.Sink;
import waypost.ingest.traffic.Answers;
import waypost.ingest.traffic.LengthUnit;
import waypost.ingest.traffic.SpeedUnit;
import waypost.ingest.vissim.Listing.Field;

/** An .fzp file, old or new: every vehicle's position, step by step. */
final class VehicleRecord implements Recording {
    private final Listing listing;
    private final Field time;
    private final Field vehicle;
    private final Field link;
    private final Field position;
    private final LengthUnit unit;
    private final @Nullable Speeds speeds;

    VehicleRecord(Listing listing, Answers answers) {
        this.listing = listing;
        this.time = listing.get("the simulation second", "SIMSEC", "T");
        this.vehicle = listing.get("the vehicle's number", "NO", "VEHNR");
        this.link = listing.get("the link's number", "LANE\\LINK\\NO", "LANE\\LINK", "LINK", "LANE");
        this.position = listing.get("the position on the link", "POS", "X");
        if (link.name().equals("LANE") && listing.title() != Title.LIST) {
            throw listing.lacks("the link's number");
        }
        this.unit = LengthUnit.of(position.unit())
                .or(() -> Optional.ofNullable(answers.lengthUnit()))
                .orElseThrow(() -> LengthUnit.ask(listing.file().fileName() + ": " + Words.quote(position.name())));
        // Positions give the speeds, so a column of them with no unit is worth no question.
        this.speeds = listing.find("SPEED", "V", "VMS")
                .filter(field -> SpeedUnit.mentionedIn(field.unit()).isPresent())
                .map(field -> Speeds.of(listing, field, answers))
                .orElse(null);
    }

    @Override
    public About about() {
        return new About(listing.file(), "Vissim vehicle record", unit.symbol(), Kind.LINK, true);
    }

    @Override
    public void replay(Sink sink) {
        String run = listing.run();
        listing.forEachRow(line -> {
            // A pedestrian or a parked vehicle of the wider network may be on no link.
            if (line.text(link).isEmpty()) {
                return;
            }
            double along = line.signed(position);
            if (!(Math.abs(along) <= Numbers.LONGEST_LINK)) {
                throw line.refuse(position, "is not a position on a link.");
            }
            // A lane goes by link and index: 7-2.
            String key = line.key(link);
            sink.move(new Position(
                    line.number(),
                    run,
                    line.key(vehicle),
                    line.timeS(time),
                    key.indexOf('-') < 0
                            ? key
                            : key.substring(0, key.indexOf('-')).strip(),
                    unit.toMetres(along),
                    // A vehicle that backs out of a parking space has a speed below 0.
                    speeds == null ? Double.NaN : speeds.unit().toKmh(Math.abs(line.signed(speeds.field()))),
                    Double.NaN,
                    Double.NaN));
        });
    }
}
