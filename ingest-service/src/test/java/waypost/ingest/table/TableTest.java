package waypost.ingest.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import waypost.ingest.Tables;
import waypost.ingest.refusal.Refusal;

class TableTest {
    private static final String CLEAN = "name,speed_kmh\n颍上西收费站,63.7\n阜阳南互通,8\n";
    private static final List<String> EXPECTED = List.of("颍上西收费站=63.7", "阜阳南互通=8.0");

    static Stream<Named<byte[]>> sameTable() {
        return Stream.of(
                Named.of("clean", utf8(CLEAN)),
                Named.of("byte-order mark", utf8("\uFEFF" + CLEAN)),
                Named.of("UTF-16 with a mark", CLEAN.getBytes(StandardCharsets.UTF_16)),
                Named.of("UTF-16 without", CLEAN.getBytes(StandardCharsets.UTF_16LE)),
                Named.of("GBK", CLEAN.getBytes(Charset.forName("GBK"))),
                Named.of(
                        "zipped, with a Mac's litter",
                        Tables.zip(Map.of("a/t.csv", utf8(CLEAN), "__MACOSX/a/._t.csv", utf8(CLEAN)))),
                Named.of("a workbook", Tables.workbook(Map.of("Speeds", CLEAN))),
                Named.of(
                        "a workbook with notes",
                        Tables.workbook(Map.of("Notes", "By,us", "Speeds", "April\n\n" + CLEAN))),
                Named.of("a zipped workbook", Tables.zip(Map.of("t.xlsx", Tables.workbook(Map.of("Speeds", CLEAN))))),
                Named.of("a gzipped workbook", Tables.gzip(Tables.workbook(Map.of("Speeds", CLEAN)))),
                Named.of(
                        "Chinese headings",
                        CLEAN.replace("name,speed_kmh", "名称,平均车速（公里/小时）").getBytes(Charset.forName("GBK"))),
                Named.of("gzipped", Tables.gzip(utf8(CLEAN))),
                Named.of("CRLF", utf8(CLEAN.replace("\n", "\r\n"))),
                Named.of("CR", utf8(CLEAN.replace("\n", "\r"))),
                Named.of("tabs", utf8(CLEAN.replace(',', '\t'))),
                Named.of(
                        "semicolons and decimal commas",
                        utf8(CLEAN.replace(',', ';').replace('.', ','))),
                Named.of("quoted decimal comma", utf8(CLEAN.replace("63.7", "\"63,7\""))),
                Named.of("title", utf8("Speeds, April\n\n" + CLEAN)),
                Named.of("empty rows", utf8(CLEAN.replace("\n", "\n,\n\n"))),
                Named.of("empty last column", utf8(CLEAN.replace("\n", ",\n"))),
                Named.of("full-width digits", utf8(CLEAN.replace("63.7", "６３．７"))),
                Named.of("padding", utf8(CLEAN.replace(",", " ,\u00A0"))),
                Named.of("headings as people write them", utf8(CLEAN.replace("name,speed_kmh", "Name,Speed (km/h)"))),
                Named.of("joined files", utf8(CLEAN.replace("63.7\n", "63.7\nname,speed_kmh\n"))));
    }

    @ParameterizedTest
    @MethodSource("sameTable")
    void readsATableHoweverItWasSaved(byte[] file) {
        assertThat(read(file)).isEqualTo(EXPECTED);
    }

    @ParameterizedTest
    @CsvSource({
        "Big5,名稱,圓山交流道",
        "Big5,name,圓山交流道",
        "Big5,name,林口",
        "GBK,name,阜阳",
        "GBK,名称,四十铺",
        "GBK,name,北京东",
        "GBK,name,安徽合肥",
        "GBK,name,广州大道"
    })
    void tellsTheChineseEncodingsApartByAFewNames(String encoding, String heading, String name) {
        assertThat(read((heading + ",speed_kmh\n" + name + ",5\n").getBytes(Charset.forName(encoding))))
                .containsExactly(name + "=5.0");
    }

    @Test
    void plainNumbersReadExactlyAsJavaReadsThem() {
        var random = new Random(1);
        for (int run = 0; run < 20_000; run++) {
            String text = random.nextInt(1_000_000) + "." + random.nextInt(100_000_000);
            assertThat(DecimalMark.POINT.parsePlain(text)).as(text).isEqualTo(Double.parseDouble(text));
        }
    }

    @Test
    void twoTablesThatFitAreNotGuessedBetween() {
        assertThatThrownBy(() -> read(Tables.workbook(Map.of("North", CLEAN, "South", CLEAN))))
                .hasMessageContaining("2 tables")
                .hasMessageContaining("sheet \"South\"");
    }

    @Test
    void damagedWorkbooksAndArchivesGiveTheRightRowsOrARefusal() {
        var random = new Random(1);
        for (byte[] sound :
                List.of(Tables.workbook(Map.of("Speeds", CLEAN)), Tables.zip(Map.of("t.csv", utf8(CLEAN))))) {
            for (int run = 0; run < 400; run++) {
                byte[] file = sound.clone();
                file[random.nextInt(file.length)] = (byte) random.nextInt();
                try {
                    assertThat(read(file)).isEqualTo(EXPECTED);
                } catch (Refusal refusal) {
                    assertThat(refusal.detail()).startsWith("t.csv");
                }
            }
        }
    }

    @Test
    void readsWesternNames() {
        assertThat(read("name,speed_kmh\nMünchen Süd,5\n".getBytes(Charset.forName("windows-1252"))))
                .containsExactly("München Süd=5.0");
    }

    @Test
    void aStrayByteSpoilsOnlyItself() {
        byte[] file = utf8(CLEAN + "x,1\n");
        file[file.length - 4] = (byte) 0xE9;
        assertThat(read(file)).containsAll(EXPECTED);
    }

    @Test
    void theRestOfTheFileSettlesWhatACommaMeans() {
        assertThat(read(utf8("name,speed_kmh\na,\"1,234\"\nb,2.5\n"))).contains("a=1234.0");
        assertThat(read(utf8("name,speed_kmh\na,−1\n"))).contains("a=-1.0");
        assertThat(read(utf8("name;speed_kmh\na;1,234\nb;2,5\n"))).contains("a=1.234");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '\'', textBlock = """
            name,speed/a,1               | t.csv, row 1: the header has no column speed_kmh; it has "name", "speed"
            name,speed_kmh/a,1//b,fast   | t.csv, row 4: speed_kmh "fast" is not a number
            name,speed_kmh/a,1d          | speed_kmh "1d" is not a number
            name,speed_kmh/a,1e999       | speed_kmh "1e999" is not a number
            name,speed_kmh/a,63,7        | t.csv, row 2: "a,63,7" has 3 values under a header of 2
            name,speed_kmh/a             | t.csv, row 2: "a" has 1 value under a header of 2
            name;speed_kmh/a;1,234       | speed_kmh "1,234" could have decimals or thousands
            name;speed_kmh/a;2,5/b;1.234 | row 3: speed_kmh "1.234" could have decimals or thousands
            name,speed_kmh,Name/a,1,b    | two columns are named name
            name,speed_kmh               | t.csv: it has a header but no rows
            /                            | t.csv: it is empty
            """)
    void refusesWithThePlaceAndTheValue(String lines, String complaint) {
        assertThatThrownBy(() -> read(utf8(lines.replace('/', '\n'))))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(complaint);
    }

    @Test
    void refusesWhatIsNoWholeTextFile() {
        byte[] packed = Tables.gzip(utf8(CLEAN + "a,1\n".repeat(100_000)));
        assertThatThrownBy(() -> read(Arrays.copyOf(packed, packed.length - 20)))
                .hasMessageContaining("damaged or cut short");
        assertThatThrownBy(() -> read(new byte[] {'P', 'K', 3, 4, 0})).hasMessageContaining("damaged or cut short");
        assertThatThrownBy(() -> read(new byte[] {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0}))
                .hasMessageContaining("Save it as .xlsx or CSV");
        assertThatThrownBy(() -> read(utf8(CLEAN + "x".repeat(200_000))))
                .hasMessageContaining("row 4")
                .hasMessageContaining("limit");
    }

    @Test
    void emptyLinesCountTowardsTheLimit() {
        assertThatThrownBy(() -> read(Tables.gzip(utf8(CLEAN + "\n".repeat(10_000_000)))))
                .hasMessageContaining("10,000,000 lines");
    }

    @Test
    void damagedBytesGiveRowsOrARefusal() {
        var random = new Random(1);
        byte[] special = utf8("\",;\t\n\r\0.-e");
        int refused = 0;
        for (int run = 0; run < 2000; run++) {
            byte[] file = utf8(CLEAN);
            for (int edits = random.nextInt(4); edits >= 0; edits--) {
                file[random.nextInt(file.length)] =
                        random.nextBoolean() ? special[random.nextInt(special.length)] : (byte) random.nextInt();
            }
            try {
                assertThat(read(file)).isNotEmpty();
            } catch (Refusal refusal) {
                assertThat(refusal.detail()).startsWith("t.csv").doesNotContain("\n", "\0");
                refused++;
            }
        }
        assertThat(refused).isBetween(1, 1999);
    }

    private static List<String> read(byte[] file) {
        Table table = Table.open(Tables.upload("t.csv", file), List.of("name", "speed_kmh"));
        Column name = table.get(List.of("name"));
        Column speed = table.get(List.of("speed_kmh"));
        List<String> rows = new ArrayList<>();
        table.forEachRow(row -> rows.add(row.text(name) + "=" + row.decimal(speed)));
        return rows;
    }

    private static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
