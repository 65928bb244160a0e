package waypost.system.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.commonmark.ext.heading.anchor.HeadingAnchorExtension;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import waypost.system.harness.Parts;

/** Links within the repository. Those to other sites are not followed. */
class LinksTest {
    private static final Path README = Parts.ROOT.resolve("README.md");

    static List<Path> pages() throws IOException {
        return Stream.concat(Stream.of(README, Parts.ROOT.resolve("CONTRIBUTING.md")), docs().stream())
                .filter(file -> file.toString().endsWith(".md"))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyLinkLeadsToAFileAndItsHeading(Path page) throws IOException {
        var html = HtmlRenderer.builder()
                .extensions(List.of(HeadingAnchorExtension.create()))
                .build();
        for (URI link : linksOf(page)) {
            Path target = targetOf(page, link);
            assertThat(target).as("%s in %s", link, page).exists();
            if (link.getFragment() != null) {
                assertThat(html.render(parse(target)).contains(" id=\"" + link.getFragment() + "\""))
                        .as("%s in %s leads to a heading", link, page)
                        .isTrue();
            }
        }
    }

    @Test
    void everyPageAndPictureIsLinkedTo() throws IOException {
        Set<Path> linked = new HashSet<>();
        for (Path page : pages()) {
            linksOf(page).stream()
                    .map(link -> targetOf(page, link))
                    .filter(target -> !target.equals(page))
                    .forEach(linked::add);
        }
        assertThat(docs()).filteredOn(file -> !linked.contains(file)).isEmpty();
    }

    private static List<Path> docs() throws IOException {
        try (Stream<Path> files = Files.walk(Parts.ROOT.resolve("docs"))) {
            return files.filter(Files::isRegularFile).sorted().toList();
        }
    }

    private static Path targetOf(Path page, URI link) {
        return link.getPath().isEmpty()
                ? page
                : page.resolveSibling(link.getPath()).normalize();
    }

    private static List<URI> linksOf(Path page) throws IOException {
        List<String> links = new ArrayList<>();
        parse(page).accept(new AbstractVisitor() {
            @Override
            public void visit(Link link) {
                links.add(link.getDestination());
                visitChildren(link);
            }

            @Override
            public void visit(Image image) {
                links.add(image.getDestination());
            }
        });
        return links.stream()
                .map(URI::create)
                .filter(link -> !link.isAbsolute())
                .toList();
    }

    private static Node parse(Path page) throws IOException {
        return Parser.builder().build().parse(Files.readString(page));
    }
}
