package waypost.core;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses CORE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("waypost.core");

    @Test
    void usesNoFrameworkSuchAsQuarkus() {
        classes()
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage("waypost.core..", "java..", "org.jspecify..", "com.fasterxml.jackson.core..")
                .check(CORE);
    }

    @Test
    void usesNoSqlAndNoReflection() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.sql..", "java.lang.reflect..")
                .check(CORE);
    }

    @Test
    void keepsJsonInTheFilePackage() {
        noClasses()
                .that()
                .resideOutsideOfPackage("waypost.core.file")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("com.fasterxml..")
                .check(CORE);
    }

    @Test
    void hasNoPackageCycles() {
        slices().matching("waypost.core.(*)..").should().beFreeOfCycles().check(CORE);
    }
}
