package org.tieline.cli.open.store;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.tieline.api.InputException;
import org.tieline.input.container.FileNames;
import org.tieline.output.FileTree;
import org.tieline.text.Text;

/**
 * What a folder holds.
 *
 * @param faults why each of the others cannot be read. They are left as they are
 */
public record Listing<T>(List<T> items, List<Text> faults) {
    static <T> Listing<T> of(Path folder, Function<String, Optional<T>> find, Comparator<T> order) throws IOException {
        var items = new ArrayList<T>();
        var faults = new ArrayList<Text>();
        for (Path entry : FileTree.children(folder)) {
            try {
                find.apply(FileNames.nameOf(entry)).ifPresent(items::add);
            } catch (InputException e) {
                faults.add(e.text());
            }
        }
        items.sort(order);
        return new Listing<>(items, faults);
    }
}
