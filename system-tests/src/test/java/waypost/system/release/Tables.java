package waypost.system.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import waypost.system.harness.Site;

/** Waypost's tables in a site's database. */
final class Tables {
    private Tables() {}

    static void assertNoneIsEmpty(Site site) {
        List<String> tables = query(site, "select tablename from pg_tables where schemaname = 'public'");
        assertThat(tables).isNotEmpty();
        assertThat(tables)
                .filteredOn(table ->
                        query(site, "select 1 from " + table + " limit 1").isEmpty())
                .as("tables with no row; make SampleData fill them")
                .isEmpty();
    }

    /** The whole database as SQL, less comments and psql's own commands, which hold a random key. */
    static List<String> dump(Site site) {
        return site.runClient("pg_dump", "--no-owner", "--exclude-table-data=spatial_ref_sys")
                .lines()
                .filter(line -> !line.matches("|--.*|\\\\(un)?restrict .*"))
                .toList();
    }

    static List<String> query(Site site, String sql) {
        return site.runClient("psql", "--no-psqlrc", "--tuples-only", "--no-align", "--command=" + sql)
                .lines()
                .toList();
    }
}
