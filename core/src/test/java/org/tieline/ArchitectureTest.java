package org.tieline;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The borders between packages, and the limits that keep the layout easy to read. The borders are what keeps an area's
 * data private: code cannot see what it cannot name.
 */
class ArchitectureTest {
    private static final int MOST_CLASSES = 20;

    private static final JavaClasses CORE = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .withImportOption(location -> !location.contains("-tests.jar"))
            .importPackages("org.tieline");

    /** The coordinator and all that it uses. The set is closed, so no area's data can come in by a detour. */
    private static final String[] PUBLIC_SIDE = packages("coordinator protocol model.study network solver api text");

    /** All that can hold an area's data. */
    private static final String[] PRIVATE_SIDE = packages("area input.own model.assets results.own report.own");

    @Test
    void coreHasTheseTopPackages() {
        assertThat(CORE.stream()
                        .map(type -> type.getPackageName().split("\\.", -1))
                        .filter(names -> names.length > 2)
                        .map(names -> names[2])
                        .distinct())
                .containsExactlyInAnyOrder(
                        "api",
                        "input",
                        "model",
                        "coordinator",
                        "protocol",
                        "area",
                        "network",
                        "solver",
                        "run",
                        "scenarios",
                        "blocks",
                        "results",
                        "report",
                        "output",
                        "text");
    }

    /** Only {@code run}, which puts the parts together, has no row. All may use {@code text}. */
    @ParameterizedTest(name = "{0} uses only {1}")
    @CsvSource({
        "text,        text",
        "api,         api",
        "output,      api",
        "solver,      api",
        "model,       api",
        "protocol,    api model.study",
        "network,     api model.study protocol solver",
        "coordinator, api model.study protocol solver network",
        "input,       api model output solver",
        "scenarios,   api model output input area",
        "blocks,      api model input",
        "area,        api model output input protocol solver network",
        "results,     api model output input protocol area",
        "report,      api model output input protocol area results"
    })
    void eachPartUsesOnlyThoseBelowIt(String part, String below) {
        classes()
                .that()
                .resideInAnyPackage(packages(part))
                .should()
                .onlyDependOnClassesThat(resideInAnyPackage(packages(part + " text " + below))
                        .or(resideOutsideOfPackage("org.tieline..")))
                .check(CORE);
    }

    @Test
    void theCoordinatorReachesNoAreasDataAndNoFile() {
        classes()
                .that()
                .resideInAnyPackage(PUBLIC_SIDE)
                .should()
                .onlyDependOnClassesThat(resideInAnyPackage(PUBLIC_SIDE)
                        .or(resideInAnyPackage(
                                "java..", "com.sun.jna..", "com.fasterxml..", "com.ibm.icu..", "org.jspecify..")))
                .check(CORE);
        noClasses()
                .that()
                .resideInAnyPackage(packages("coordinator"))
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
                        packages(
                                "results.shared results.compare report.shared report.compare report.page run.warmstart run.exchange"))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(PRIVATE_SIDE)
                .check(CORE);
    }

    @Test
    void onlyHighsCallsNativeCode() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.tieline.solver.highs")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("com.sun.jna..")
                .check(CORE);
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("org.tieline.(*)..").should().beFreeOfCycles().check(CORE);
        slices().matching("org.tieline.(**)").should().beFreeOfCycles().check(CORE);
    }

    @Test
    void noPackageOfAnyModuleHasTooManyClasses() throws IOException {
        assertThat(sources("src/main/java").stream().collect(groupingBy(Path::getParent, counting())))
                .isNotEmpty()
                .allSatisfy(
                        (folder, count) -> assertThat(count).as("%s", folder).isLessThanOrEqualTo(MOST_CLASSES));
    }

    /** A nested class is left out, since it goes by its outer class's name too. */
    @Test
    void noTwoClassesOfTheProjectShareAName() throws IOException {
        assertThat(sources("src").stream().map(Path::getFileName)).isNotEmpty().doesNotHaveDuplicates();
    }

    /** Patterns for these packages of core, and those within them. */
    private static String[] packages(String names) {
        return Stream.of(names.split(" ", -1))
                .map(name -> "org.tieline." + name + "..")
                .toArray(String[]::new);
    }

    /** The files of the top-level classes under a folder of each module. */
    private static List<Path> sources(String folder) throws IOException {
        Path project = Path.of("..");
        List<Path> roots = Pattern.compile("<module>(.+)</module>")
                .matcher(Files.readString(project.resolve("pom.xml")))
                .results()
                .map(module -> project.resolve(module.group(1)).resolve(folder))
                .filter(Files::isDirectory)
                .toList();
        var sources = new ArrayList<Path>();
        for (Path root : roots) {
            try (Stream<Path> files = Files.walk(root)) {
                files.filter(file -> file.toString().endsWith(".java") && !file.endsWith("package-info.java"))
                        .forEach(sources::add);
            }
        }
        return sources;
    }
}
