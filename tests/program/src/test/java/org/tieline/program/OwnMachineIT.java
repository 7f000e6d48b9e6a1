package org.tieline.program;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.tieline.testing.Audit;
import org.tieline.testing.PriceAudit;

/** The coordinator and the operators as processes of their own, each with only its own tables. */
@Timeout(300)
@ExtendWith(Program.Shared.class)
class OwnMachineIT {
    private static final ObjectMapper JSON = new ObjectMapper();

    @TempDir
    Path folder;

    private Program program;
    private final List<Process> started = new ArrayList<>();

    @BeforeEach
    void use(Program shared) {
        program = shared;
    }

    @AfterEach
    void stopAll() {
        started.forEach(Process::destroyForcibly);
    }

    @Test
    void reachAnAuditedPlanThoughTheCoordinatorAndAnOperatorAreKilled() throws Exception {
        Path study = program.example("central-america");
        var parties = new HashMap<String, Process>();
        for (String area : List.of("GU", "ES", "HO")) {
            parties.put(area, operate(study, area));
        }
        Process coordinator = start("coordinate", part(study, ""));

        await("ES", "-0001-reply.json");
        parties.get("ES").destroyForcibly().waitFor();
        await("ES", "-0002-request.json");
        coordinator.destroyForcibly().waitFor();
        parties.put("ES", operate(study, "ES"));
        parties.put("", start("coordinate", part(study, "")));

        for (Process party : parties.values()) {
            assertThat(party.waitFor()).isZero();
        }
        Audit.check(study, folder.resolve("results"));
        assertThat(PriceAudit.of(study, folder.resolve("results"), Audit.USUAL_PRICE_TOLERANCE)
                        .all())
                .isEmpty();
        assertMessagesFitTheSchema();
    }

    @Test
    void aProgramWithNoneOfTielinesCodeCanBeAnOperator() throws Exception {
        Path study = folder.resolve("pair");
        Files.createDirectories(study.resolve("areas/A"));
        Files.writeString(study.resolve("periods.csv"), "stage,hours\n1,10\n2,10\n");
        Files.writeString(study.resolve("areas.csv"), "area\nA\nB\n");
        Files.writeString(study.resolve("links.csv"), "name,from,to,max_mw\nAB,A,B,30\n");
        Files.writeString(study.resolve("areas/A/demand.csv"), "stage,demand_mw\n1,50\n2,60\n");
        Files.writeString(study.resolve("areas/A/thermal.csv"), "name,max_mw,cost_per_mwh\ncoal,200,10\n");
        Process operator = operate(study, "A");
        Process coordinator = start("coordinate", part(study, ""));

        new PlainOperator(folder.resolve("exchange/B").toFile(), new double[] {20, 60}, 40).run();

        assertThat(List.of(operator.waitFor(), coordinator.waitFor())).containsOnly(0);
        // B imports all its 20 MW, and then the link's 30 MW.
        double optimum = 10 * (70 * 10) + 10 * (90 * 10 + 30 * 40);
        assertThat(JSON.readTree(folder.resolve("results/summary.json").toFile())
                        .get("total_cost")
                        .asDouble())
                .isCloseTo(optimum, within(0.001 * optimum));
        assertMessagesFitTheSchema();
    }

    private void assertMessagesFitTheSchema() throws IOException {
        JsonSchema schema = JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012)
                .getSchema(Files.readString(Program.ROOT.resolve("docs/reference/protocol-1.schema.json")));
        var kinds = new HashSet<String>();
        try (Stream<Path> files = Files.walk(folder.resolve("exchange"))) {
            for (Path file :
                    files.filter(path -> path.toString().endsWith(".json")).toList()) {
                var message = (ObjectNode) JSON.readTree(file.toFile());
                kinds.add(message.get("kind").asText());
                assertThat(schema.validate(message)).as("%s", file).isEmpty();
                assertThat(schema.validate(message.put("note", ""))).isNotEmpty();
            }
        }
        assertThat(kinds).containsOnly("signals", "answers", "plan", "cost", "end");
    }

    /** A copy of the public tables, with one area's. */
    private Path part(Path study, String area) throws IOException {
        Path part = folder.resolve("part-" + area);
        try (Stream<Path> files = Files.walk(study)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Path name = study.relativize(file);
                if (name.getNameCount() == 1 || name.getName(1).toString().equals(area)) {
                    Files.createDirectories(part.resolve(name).getParent());
                    Files.write(part.resolve(name), Files.readAllBytes(file));
                }
            }
        }
        return part;
    }

    private Process operate(Path study, String area) throws IOException {
        return start("operate", part(study, area), "--area", area);
    }

    private Process start(Object... arguments) throws IOException {
        var command = new ArrayList<>(List.of(program.script().toString()));
        Stream.of(arguments).map(String::valueOf).forEach(command::add);
        command.addAll(List.of("--exchange", "exchange", "--out", "results", "--quiet"));
        started.add(new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start());
        return started.get(started.size() - 1);
    }

    private void await(String area, String ending) throws InterruptedException {
        File messages = folder.resolve("exchange").resolve(area).toFile();
        while (Stream.ofNullable(messages.list()).flatMap(Stream::of).noneMatch(name -> name.endsWith(ending))) {
            Thread.sleep(5);
        }
    }
}
