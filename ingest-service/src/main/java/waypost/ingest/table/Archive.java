package waypost.ingest.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.SeekableByteChannel;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import waypost.ingest.refusal.Words;

/** Lists the files in a zip archive. Nothing is written to disk: each is unpacked as it is read. */
final class Archive {
    private static final int MOST_FILES = 2000;
    private static final int DEEPEST = 2;
    /** An archive or workbook that is itself packed has to be held in memory. */
    private static final int MOST_HELD_BYTES = 50 << 20;

    private static final Pattern LITTER = Pattern.compile("(^|/)(__MACOSX/|\\.|~\\$|Thumbs\\.db$|desktop\\.ini$)(?!/)");

    private final Upload outermost;
    private final List<Upload> files = new ArrayList<>();
    private int entries;
    private long bytes;

    private Archive(Upload outermost) {
        this.outermost = outermost;
    }

    static List<Upload> list(Upload upload) {
        var archive = new Archive(upload);
        archive.add(upload, 0);
        if (archive.files.isEmpty()) {
            throw upload.refuse("the archive holds no file. Pack the files again.");
        }
        return archive.files;
    }

    static boolean isZip(Upload upload) {
        try (InputStream in = upload.open()) {
            byte[] start = in.readNBytes(4);
            return start.length == 4 && start[0] == 'P' && start[1] == 'K' && start[2] < 8 && start[3] == start[2] + 1;
        } catch (IOException e) {
            throw upload.unreadable();
        }
    }

    static ZipFile open(Upload upload) throws IOException {
        boolean gzipped;
        try (InputStream in = upload.source().open()) {
            gzipped = in.read() != 'P';
        }
        SeekableByteChannel channel = gzipped
                ? new SeekableInMemoryByteChannel(hold(upload))
                : upload.source().channel();
        try {

            return ZipFile.builder()
                    .setSeekableByteChannel(channel)
                    .setIgnoreLocalFileHeader(true)
                    .get();
        } catch (IOException | IllegalArgumentException e) {
            channel.close();
            throw new IOException(e);
        }
    }

    static byte[] hold(Upload upload) throws IOException {
        try (InputStream in = new Capped(
                upload.open(),
                MOST_HELD_BYTES,
                () -> upload.tooLarge("50 MB for a workbook or a packed archive", "Send its tables as CSV."))) {
            return in.readAllBytes();
        }
    }

    private void add(Upload upload, int depth) {
        if (!isZip(upload) || Workbook.isOne(upload)) {
            files.add(upload);
            return;
        }
        if (depth == DEEPEST) {
            throw upload.refuse("it is an archive within an archive within an archive. Unpack it first.");
        }
        List<ZipArchiveEntry> members;
        try (ZipFile zip = open(upload)) {
            members = Collections.list(zip.getEntries());
        } catch (IOException e) {
            throw upload.unreadable();
        }
        for (int i = 0; i < members.size(); i++) {
            ZipArchiveEntry entry = members.get(i);
            if (!entry.isDirectory() && !LITTER.matcher(entry.getName()).find()) {
                check(upload, entry);
                add(member(upload, i, Words.cut(Words.oneLine(entry.getName()), 200)), depth + 1);
            }
        }
    }

    private void check(Upload upload, ZipArchiveEntry entry) {
        bytes += Math.min(Math.max(0, entry.getSize()), Upload.MOST_UNPACKED_BYTES + 1);
        if (bytes > Upload.MOST_UNPACKED_BYTES) {
            throw outermost.tooLargeUnpacked();
        }
        if (++entries > MOST_FILES) {
            throw outermost.tooLarge(Words.count(MOST_FILES, "file"), "Send fewer days.");
        }
        if (entry.getGeneralPurposeBit().usesEncryption()) {
            throw upload.refuse("the archive has a password. Pack the files again without one.");
        }
    }

    private static Upload member(Upload archive, int index, String name) {
        String fileName = archive.fileName() + "/" + name;
        return new Upload(archive.field(), fileName, new Upload.Source() {
            @Override
            public InputStream open() throws IOException {
                ZipFile zip = Archive.open(archive);
                try {
                    return new Member(zip, Collections.list(zip.getEntries()).get(index), archive);
                } catch (IOException e) {
                    zip.close();
                    throw e;
                }
            }

            @Override
            public SeekableByteChannel channel() throws IOException {
                return new SeekableInMemoryByteChannel(hold(new Upload(archive.field(), fileName, this)));
            }
        });
    }

    /** Keeps a file to the size that the archive declares, and checks its checksum, which the library does not. */
    private static final class Member extends CheckedInputStream {
        private final ZipFile zip;
        private final long crc;

        Member(ZipFile zip, ZipArchiveEntry entry, Upload archive) throws IOException {
            super(new Capped(zip.getInputStream(entry), entry.getSize(), archive::unreadable), new CRC32());
            this.zip = zip;
            this.crc = entry.getCrc();
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            int count = super.read(buffer, offset, length);
            if (count < 0 && getChecksum().getValue() != crc) {
                throw new IOException("Wrong checksum");
            }
            return count;
        }

        @Override
        public void close() throws IOException {
            try (zip) {
                super.close();
            }
        }
    }
}
