import java.util.stream.Stream;
import org.tieline.cli.Main;
import picocli.CommandLine;

/** Prints a line for each command, flag and positional argument, with how many values it takes. */
public final class RecordCommands {
    public static void main(String[] args) {
        var top = new CommandLine(Main.class);
        Stream.concat(Stream.of(top), top.getSubcommands().values().stream())
                .map(CommandLine::getCommandSpec)
                .flatMap(command -> Stream.concat(
                                command.options().stream()
                                        .flatMap(flag -> Stream.of(flag.names()).map(name -> name + " " + flag.arity())),
                                command.positionalParameters().stream()
                                        .map(argument -> "#" + argument.index() + " " + argument.arity()))
                        .map(line -> command.qualifiedName() + " " + line))
                .sorted()
                .forEach(System.out::println);
    }
}
