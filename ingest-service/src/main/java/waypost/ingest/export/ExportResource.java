package waypost.ingest.export;

import jakarta.transaction.Transactional;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.regex.Pattern;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import waypost.ingest.refusal.Fields;
import waypost.ingest.refusal.Words;
import waypost.ingest.solve.SolveEntity;

@Path("/api/v1/solves")
@Tag(name = "Handing over", description = "A plan as crews and GIS take it")
@Transactional
public class ExportResource {
    private static final Pattern NOT_FOR_A_FILE_NAME = Pattern.compile("[^\\p{L}\\p{N}]+");
    private static final int LONGEST_FILE_NAME = 70;
    private static final String CSV_TYPE = "text/csv";
    private static final String XLSX_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";
    private static final String GEOJSON_TYPE = "application/geo+json";

    @Schema(description = "A table for crews, or points for GIS")
    public enum ExportFormat {
        CSV,
        XLSX,
        GEOJSON
    }

    @GET
    @Path("{id}/stays")
    @Operation(summary = "List each sensor's stays")
    public List<Stay> listStays(@RestPath UUID id) {
        return Handover.of(SolveEntity.get(id)).stays();
    }

    @GET
    @Path("{id}/export")
    @Operation(summary = "Download the stays, for crews and for GIS")
    @APIResponse(
            responseCode = "200",
            description = "A file with a row or a point for each stay",
            content = {
                @Content(mediaType = CSV_TYPE, schema = @Schema(implementation = String.class)),
                @Content(mediaType = XLSX_TYPE, schema = @Schema(implementation = String.class, format = "binary")),
                @Content(mediaType = GEOJSON_TYPE, schema = @Schema(type = SchemaType.OBJECT))
            })
    public Response exportPlan(
            @RestPath UUID id,
            @RestQuery
                    @Parameter(description = "csv if left out", schema = @Schema(implementation = ExportFormat.class))
                    @Nullable
                    String format)
            throws IOException {
        ExportFormat chosen = Fields.choice("format", format, ExportFormat.CSV);
        Handover handover = Handover.of(SolveEntity.get(id));
        var file = new ByteArrayOutputStream();
        String mediaType = switch (chosen) {
            case CSV -> {
                CsvExport.write(handover, file);
                yield CSV_TYPE + "; charset=UTF-8";
            }
            case XLSX -> {
                XlsxExport.write(handover, file);
                yield XLSX_TYPE;
            }
            case GEOJSON -> {
                GeoJsonExport.write(handover, file);
                yield GEOJSON_TYPE;
            }
        };
        return Response.ok(file.toByteArray(), mediaType)
                .header(
                        HttpHeaders.CONTENT_DISPOSITION,
                        attachment(handover, chosen.name().toLowerCase(Locale.ROOT)))
                .build();
    }

    /** Of the user's names only letters and digits reach the header, encoded as RFC 8187 has it. */
    private static String attachment(Handover handover, String extension) {
        String words = NOT_FOR_A_FILE_NAME
                .matcher("plan " + handover.corridorName() + " " + handover.planName())
                .replaceAll(" ");
        String name = Words.cut(words, LONGEST_FILE_NAME).strip().replace(' ', '-');
        return "attachment; filename=\"plan." + extension + "\"; filename*=UTF-8''"
                + URLEncoder.encode(name, StandardCharsets.UTF_8) + "." + extension;
    }
}
