package waypost.ingest;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter().importPath("target/classes");

    @Test
    void packagesHaveNoCycles() {
        slices().matching("waypost.ingest.(*)..").should().beFreeOfCycles().check(CLASSES);
    }

    @Test
    void parsingGeometryAndTheFieldArePlainJava() {
        noClasses()
                .that()
                .resideInAnyPackage(
                        "..refusal",
                        "..table",
                        "..road",
                        "..survey",
                        "..readings",
                        "..field",
                        "..traffic..",
                        "..imports",
                        "..scenario",
                        "..runs",
                        "..vissim",
                        "..sumo",
                        "..pems",
                        "..ritis",
                        "..gps")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("io.quarkus..", "jakarta..", "java.sql..", "org.hibernate..")
                .check(CLASSES);
    }
}
