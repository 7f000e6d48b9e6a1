package org.tieline;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Confidentiality is structure: what the coordinator cannot name, it cannot see. */
class ArchitectureTest {
    private static final JavaClasses CORE = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .withImportOption(location -> !location.contains("-tests.jar"))
            .importPackages("org.tieline");

    /** The coordinator and all that it uses. The set is closed, so no area's data can come in by a detour. */
    private static final String[] PUBLIC_SIDE = Stream.of(
                    "coordinator..", "protocol", "model.study", "network", "solver..", "api")
            .map(name -> "org.tieline." + name)
            .toArray(String[]::new);

    @Test
    void theCoordinatorReachesNoAreasDataAndNoFile() {
        String[] allowed = Stream.concat(
                        Arrays.stream(PUBLIC_SIDE),
                        Stream.of("java..", "com.sun.jna..", "com.fasterxml..", "org.jspecify.."))
                .toArray(String[]::new);
        classes()
                .that()
                .resideInAnyPackage(PUBLIC_SIDE)
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(allowed)
                .check(CORE);
        noClasses()
                .that()
                .resideInAPackage("org.tieline.coordinator")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.io..", "java.nio..")
                .check(CORE);
    }

    @Test
    void publicResultsAreMadeWithoutAnyAreasData() {
        noClasses()
                .that()
                .resideInAnyPackage(
                        "org.tieline.report.shared", "org.tieline.report.page", "org.tieline.results.shared")
                .or()
                .haveSimpleNameStartingWith("Public")
                .and()
                .resideOutsideOfPackage("org.tieline.input..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.tieline.area", "org.tieline.model.assets")
                .check(CORE);
    }

    @Test
    void onlyLpKnowsHighs() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.tieline.solver..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("com.sun.jna..")
                .check(CORE);
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("org.tieline.(*)..").should().beFreeOfCycles().check(CORE);
    }
}
