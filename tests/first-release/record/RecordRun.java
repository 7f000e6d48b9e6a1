import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.tieline.api.Method;
import org.tieline.api.Options;
import org.tieline.coordinator.Coordinator;
import org.tieline.coordinator.State;
import org.tieline.coordinator.Vertex;
import org.tieline.files.StudyReader;
import org.tieline.local.Operators;
import org.tieline.protocol.Answer;
import org.tieline.protocol.Wire;

/** Stores every exchange of one run. It compiles against the first release only. Arguments: STUDY METHOD FILE. */
public final class RecordRun {
    public record Exchange(State state, List<List<Answer>> answers, List<List<Vertex>> vertices) {}

    public record Recording(List<Exchange> exchanges, State last) {}

    public static void main(String[] args) throws Exception {
        StudyReader.Contents study = StudyReader.readAll(StudyReader.open(Path.of(args[0])));
        var coordinator = new Coordinator(study.grid(), Options.defaults().withMethod(Method.valueOf(args[1])));
        List<List<Vertex>> vertices = new ArrayList<>();
        study.areas().forEach(area -> vertices.add(new ArrayList<>()));
        var exchanges = new ArrayList<Exchange>();
        State state = coordinator.start(List.of());
        try (var operators = new Operators(study.grid(), study.areas(), 1)) {
            while (state.outcome() == null) {
                List<List<Answer>> answers = operators.answer(state.signals());
                Coordinator.Step step = coordinator.step(state, vertices, answers, () -> 0);
                exchanges.add(new Exchange(state, answers, step.vertices()));
                for (int o = 0; o < vertices.size(); o++) {
                    vertices.get(o).addAll(step.vertices().get(o));
                }
                state = step.state();
            }
        }
        Files.write(Path.of(args[2]), Wire.encode(new Recording(exchanges, state)));
    }
}
