package org.tieline.input.container;

import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tieline.input.table.Problems;
import org.tieline.text.Language;
import org.tieline.text.Text;

/**
 * The file in which a part that is sent to the cloud keeps the warnings that its clean tables no longer show, such as
 * that of a file which was ignored. A run there can then repeat them in its reports. It has a line for each,
 * in which a tab parts one language from the next.
 */
public final class CarriedWarnings {
    public static final String FILE = "upload-warnings.txt";

    private static final int LONGEST = 10_000;

    private CarriedWarnings() {}

    public static byte[] bytes(List<Text> warnings) {
        return warnings.stream()
                .map(warning -> Stream.of(Language.values())
                        .map(language -> warning.in(language).replaceAll("\\p{Cntrl}", " "))
                        .collect(Collectors.joining("\t", "", "\n")))
                .collect(Collectors.joining())
                .getBytes(StandardCharsets.UTF_8);
    }

    static void read(Directory.File file, Problems problems) {
        new String(file.bytes().get(), StandardCharsets.UTF_8)
                .lines()
                .filter(line -> !line.isBlank() && line.length() <= LONGEST)
                .map(CarriedWarnings::warning)
                .forEach(problems::warning);
    }

    private static Text warning(String line) {
        var byTag = new HashMap<String, String>();
        String[] versions = line.split("\t", -1);
        Language[] languages = Language.values();
        for (int i = 0; i < Math.min(versions.length, languages.length); i++) {
            byTag.put(languages[i].tag(), versions[i]);
        }
        return Text.translated(byTag);
    }
}
