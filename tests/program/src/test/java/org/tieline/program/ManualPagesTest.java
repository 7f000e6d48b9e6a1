package org.tieline.program;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Checks that the manual hangs together, and that no command in it escapes {@link ManualCommandsIT}. */
class ManualPagesTest {
    private static final Pattern COMMAND = Pattern.compile("(?m)^(\\$ )?(\\./tieline|tieline|mvn|aws|sam) ");
    private static final Pattern MENTION = Pattern.compile("\\bdocs/[\\w/-]+\\.md");

    /** Folders that builds and runs write, and Git's own. */
    private static final Set<String> GENERATED = Set.of("target", "node_modules", ".git");

    static List<ManualPage> pages() throws IOException {
        return ManualPage.all();
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("pages")
    void everyLinkLeadsToAFileAndAHeading(ManualPage page) throws IOException {
        var broken = new ArrayList<String>();
        for (String link : page.links()) {
            Path target = page.resolve(link);
            int hash = link.indexOf('#');
            if (!Files.exists(target)
                    || (hash >= 0 && !ManualPage.read(target).anchors().contains(link.substring(hash + 1)))) {
                broken.add(link);
            }
        }
        assertThat(broken).as("the broken links of %s", page).isEmpty();
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("pages")
    void commandsStandOnlyInShBlocks(ManualPage page) {
        assertThat(page.blocks())
                .as("the blocks of %s", page)
                .filteredOn(block -> !block.isShell())
                .noneMatch(block -> block.language().matches("bash|zsh|shell|console")
                        || COMMAND.matcher(block.body()).find());
    }

    @Test
    void theIndexListsEveryPage() throws IOException {
        ManualPage index = ManualPage.read(Program.ROOT.resolve("docs/README.md"));
        assertThat(pages().stream().map(ManualPage::file))
                .filteredOn(file -> file.startsWith(index.file().getParent()) && !file.equals(index.file()))
                .isNotEmpty()
                .isSubsetOf(index.links().stream().map(index::resolve).toList());
    }

    @Test
    void everyPageThatTheCodeMentionsExists() throws IOException {
        var mentioned = new ArrayList<String>();
        Files.walkFileTree(Program.ROOT, new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
                return GENERATED.contains(folder.getFileName().toString())
                                || folder.equals(Program.ROOT.resolve("results"))
                        ? FileVisitResult.SKIP_SUBTREE
                        : FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) throws IOException {
                if (attributes.isRegularFile()) {
                    MENTION.matcher(Files.readString(file, StandardCharsets.ISO_8859_1))
                            .results()
                            .forEach(mention -> mentioned.add(mention.group()));
                }
                return FileVisitResult.CONTINUE;
            }
        });
        assertThat(mentioned).isNotEmpty().allMatch(page -> Files.exists(Program.ROOT.resolve(page)), "exists");
    }
}
