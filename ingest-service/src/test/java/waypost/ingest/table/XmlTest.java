package waypost.ingest.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import javax.xml.stream.XMLStreamConstants;
import org.junit.jupiter.api.Test;
import waypost.ingest.Tables;

class XmlTest {
    @Test
    void findsTheRootUnderDeclarationsAndComments() {
        assertThat(Xml.root("<?xml version='1.0'?>\n<!-- <configuration> -->\n<s:detector a='1'>"))
                .isEqualTo("detector");
        assertThat(Xml.root("time,<pile>")).isEmpty();
        assertThat(Xml.root("<!-- never closed")).isEmpty();
    }

    @Test
    void readsElementsInAnyEncoding() {
        assertThat(names(
                        "\uFEFF<?xml version='1.0' encoding='UTF-16'?><a><b/></a>".getBytes(StandardCharsets.UTF_16LE)))
                .containsExactly("a", "b");
    }

    @Test
    void refusesEntitiesAndDamage() {
        assertThatThrownBy(() -> names("<!DOCTYPE a [<!ENTITY e 'text'>]><a>&e;</a>".getBytes(StandardCharsets.UTF_8)))
                .hasMessageContaining("DOCTYPE");
        assertThatThrownBy(() -> names("<a>\n<b>".getBytes(StandardCharsets.UTF_8)))
                .hasMessageContaining("t.xml, row 2: the XML is damaged");
    }

    private static List<String> names(byte[] file) {
        List<String> names = new ArrayList<>();
        Xml.read(Tables.upload("t.xml", file), xml -> {
            while (xml.hasNext()) {
                if (xml.next() == XMLStreamConstants.START_ELEMENT) {
                    names.add(xml.getLocalName());
                }
            }
        });
        return names;
    }
}
