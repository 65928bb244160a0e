package waypost.optimizer;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter().importPath("target/classes");

    @Test
    void packagesHaveNoCycles() {
        slices().matching("waypost.(**)").should().beFreeOfCycles().check(CLASSES);
    }

    @Test
    void theCommandRunsWithoutQuarkus() {
        noClasses()
                .that()
                .resideInAnyPackage("..command", "..search")
                .should()
                .dependOnClassesThat()
                .resideOutsideOfPackages("java..", "waypost.core..", "..command", "..search", "org.jspecify..")
                .check(CLASSES);
    }

    @Test
    void nothingUsesADatabaseOrReflection() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.sql..", "java.lang.reflect..", "com.fasterxml.jackson.databind..")
                .check(CLASSES);
    }
}
