package org.tieline.program;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A Markdown page of the manual. CONTRIBUTING.md says how to write one whose commands are tested. */
record ManualPage(Path file, String text) {
    private static final Pattern FENCED =
            Pattern.compile("^ *```(\\w*)\n(.*?)^ *```$", Pattern.DOTALL | Pattern.MULTILINE);
    private static final Pattern NOT_RUN = Pattern.compile("<!-- not run: \\S.* -->\\z");
    private static final Pattern FILE_NAME = Pattern.compile("`([^`]+\\.csv)`:\\z");
    private static final Pattern LINK = Pattern.compile("]\\(([^)\\s]+)\\)");
    private static final Pattern HEADING = Pattern.compile("^#+ (.*)$", Pattern.MULTILINE);

    /**
     * A fenced block.
     *
     * @param lead the text between the block before and this one, without white space at its ends
     */
    record Block(String lead, String language, String body) {
        boolean isShell() {
            return language.equals("sh");
        }

        boolean isRun() {
            return isShell() && !NOT_RUN.matcher(lead).find();
        }

        /** Whether it shows what the block before it prints. */
        boolean isOutput() {
            return language.equals("text") && lead.isEmpty();
        }

        /** The file that the reader is told to save this table as. */
        Optional<String> fileName() {
            Matcher name = FILE_NAME.matcher(lead);
            return language.equals("csv") && name.find() ? Optional.of(name.group(1)) : Optional.empty();
        }
    }

    static List<ManualPage> all() throws IOException {
        var pages = new ArrayList<ManualPage>();
        for (String name : List.of("README.md", "CONTRIBUTING.md", "examples/README.md")) {
            pages.add(read(Program.ROOT.resolve(name)));
        }
        try (Stream<Path> files = Files.walk(Program.ROOT.resolve("docs"))) {
            for (Path file : files.filter(path -> path.toString().endsWith(".md"))
                    .sorted()
                    .toList()) {
                pages.add(read(file));
            }
        }
        return pages;
    }

    static ManualPage read(Path file) throws IOException {
        return new ManualPage(file, Files.readString(file).replace("\r\n", "\n"));
    }

    List<Block> blocks() {
        var blocks = new ArrayList<Block>();
        int end = 0;
        for (Matcher block = FENCED.matcher(text); block.find(); end = block.end()) {
            blocks.add(new Block(text.substring(end, block.start()).strip(), block.group(1), block.group(2)));
        }
        return blocks;
    }

    /** The targets of its links and images within the project, each a path, an #anchor or both. */
    List<String> links() {
        return LINK.matcher(prose().replaceAll("`[^`]*`", ""))
                .results()
                .map(link -> link.group(1))
                .filter(target -> !target.contains("://"))
                .toList();
    }

    /** The file that a link leads to. */
    Path resolve(String link) {
        String path = link.replaceFirst("#.*", "");
        return path.isEmpty() ? file : file.resolveSibling(path).normalize();
    }

    /** The anchors that GitHub gives its headings. */
    List<String> anchors() {
        return HEADING.matcher(prose())
                .results()
                .map(heading -> heading.group(1)
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\p{L}\\p{N} _-]", "")
                        .replace(' ', '-'))
                .toList();
    }

    private String prose() {
        return FENCED.matcher(text).replaceAll("");
    }

    @Override
    public String toString() {
        return Program.ROOT.relativize(file).toString();
    }
}
