package waypost.system.release;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.config.Options;
import japicmp.filter.BehaviorFilter;
import japicmp.model.JApiClass;
import japicmp.output.stdout.StdoutOutputGenerator;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.jar.JarOutputStream;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import waypost.system.harness.Sources;

/** The classes of core that the manual promises, and japicmp's verdict on changes to them. */
final class PromisedClasses {
    private static final Pattern IN_MANUAL = Pattern.compile("waypost\\.core\\.\\w+\\.[A-Z][\\w.]*");
    private static final Pattern IN_SIGNATURE = Pattern.compile("(?<=L)[\\w/$]+(?=;)");

    private PromisedClasses() {}

    /** As class files name them, such as waypost/core/problem/Problem$Builder. */
    private static List<String> names() {
        return IN_MANUAL
                .matcher(Sources.read("docs/compatibility.md"))
                .results()
                .map(name -> name.group().replaceAll("([A-Z]\\w*)\\.", "$1\\$").replace('.', '/'))
                .distinct()
                .toList();
    }

    static void writeJar(Path file) throws IOException {
        try (var jar = new JarOutputStream(Files.newOutputStream(file))) {
            for (String name : names()) {
                var entry = new ZipEntry(name + ".class");
                entry.setTime(0);
                jar.putNextEntry(entry);
                try (InputStream bytes = PromisedClasses.class.getResourceAsStream("/" + entry.getName())) {
                    if (bytes == null) {
                        throw new AssertionError("The manual promises " + name + ", which core does not have.");
                    }
                    bytes.transferTo(jar);
                }
            }
        }
    }

    /** Describes the classes that old programs could no longer be linked or compiled against. */
    static Optional<String> findBreaks(Path jarBefore, Path jarAfter) {
        var options = new JarArchiveComparatorOptions();
        options.getIgnoreMissingClasses().setIgnoreAllMissingClasses(true);
        List<String> promised = names();
        options.getFilters().getExcludes().add((BehaviorFilter) member -> IN_SIGNATURE
                .matcher(member.getSignature())
                .results()
                .map(MatchResult::group)
                .anyMatch(type -> !type.startsWith("java/") && !promised.contains(type)));
        List<JApiClass> broken = new ArrayList<>(new JarArchiveComparator(options)
                .compare(
                        new JApiCmpArchive(jarBefore.toFile(), "before"),
                        new JApiCmpArchive(jarAfter.toFile(), "after")));
        broken.removeIf(type -> type.isBinaryCompatible() && type.isSourceCompatible());
        Options report = Options.newDefault();
        report.setOutputOnlyModifications(true);
        return broken.isEmpty() ? Optional.empty() : Optional.of(new StdoutOutputGenerator(report, broken).generate());
    }
}
