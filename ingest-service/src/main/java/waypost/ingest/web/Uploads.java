package waypost.ingest.web;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;
import waypost.ingest.refusal.Fields;
import waypost.ingest.refusal.Words;
import waypost.ingest.table.Upload;

/** Takes files out of a multipart form. */
public final class Uploads {
    private record OnDisk(Path path) implements Upload.Source {
        @Override
        public InputStream open() throws IOException {
            return Files.newInputStream(path);
        }

        @Override
        public SeekableByteChannel channel() throws IOException {
            return Files.newByteChannel(path);
        }
    }

    private Uploads() {}

    /** A browser sends a file field that was left empty as a nameless file of no bytes. */
    public static List<Upload> list(@Nullable List<FileUpload> parts) {
        return Objects.requireNonNullElse(parts, List.<FileUpload>of()).stream()
                .filter(part ->
                        part.size() > 0 || Fields.optional(part.fileName()).isPresent())
                .map(part -> new Upload(
                        part.name(),
                        Words.oneLine(Fields.optional(part.fileName()).orElse(part.name())),
                        new OnDisk(part.uploadedFile())))
                .toList();
    }

    public static Optional<Upload> findOne(@Nullable List<FileUpload> parts) {
        List<Upload> uploads = list(parts);
        if (uploads.size() > 1) {
            throw uploads.get(1).refuse("only one file fits here. Join the tables into one.");
        }
        return uploads.stream().findFirst();
    }
}
