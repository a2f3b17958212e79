package dev.ata.cli;

import dev.ata.assembly.Assembly;
import dev.ata.assembly.Result;
import dev.ata.assembly.Revision;
import dev.ata.assembly.RunListener;
import dev.ata.cli.terminal.Terminal;
import dev.ata.solver.Cancellation;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import picocli.CommandLine.Model.CommandSpec;

/** {@code ata revise}: valid forms that differ from earlier ones as little as they can. */
final class ReviseCommand extends RunCommand {
  ReviseCommand(Terminal terminal, Interrupts interrupts) {
    super("revise", "Mend forms with the fewest changes, as after a review.", terminal, interrupts);
  }

  @Override
  void declareOwn(CommandSpec syntax) {
    Arguments.addPositional(
        syntax,
        "FORMS",
        "The earlier forms: a table with the columns form and item, or forms.xlsx. It is never overwritten.");
    Arguments.addRepeatable(
        syntax, "--drop", "IDS", "Items to be on no form: ids between commas, or @FILE.");
    Arguments.addRepeatable(
        syntax, "--keep", "IDS", "Items that stay where they are, given likewise.");
    Arguments.addOption(
        syntax,
        "--tolerance",
        "X",
        "Let the objective be this much worse, for fewer changes (default 0).");
  }

  @Override
  Search prepare(Arguments arguments, Assembly assembly) {
    Revision plain =
        Revision.of(arguments.path(1))
            .withTolerance(arguments.nonNegative("--tolerance").orElse(0.0));
    Revision dropping =
        with(plain, arguments, "--drop", assembly, Revision::dropping, Revision::dropping);
    Revision revision =
        with(dropping, arguments, "--keep", assembly, Revision::keeping, Revision::keeping);
    return new Search() {
      @Override
      public List<Path> inputs() {
        return revision.files();
      }

      @Override
      public Result run(Cancellation cancellation, RunListener listener) {
        return assembly.revise(revision, cancellation, listener);
      }
    };
  }

  /** Adds the ids and the files of an option. An id may itself have a comma or an at sign. */
  private static Revision with(
      Revision before,
      Arguments arguments,
      String option,
      Assembly assembly,
      BiFunction<Revision, List<String>, Revision> withIds,
      BiFunction<Revision, Path, Revision> withFile) {
    Revision revision = before;
    List<String> ids = new ArrayList<>();
    for (String value : arguments.texts(option)) {
      if (assembly.bank().indexOf(value) >= 0) {
        ids.add(value);
      } else if (value.startsWith("@")) {
        revision =
            withFile.apply(revision, Arguments.toPath("the file of " + option, value.substring(1)));
      } else {
        List<String> listed =
            Stream.of(value.split(",", -1)).map(String::strip).filter(id -> !id.isEmpty()).toList();
        if (listed.isEmpty()) {
          throw new UsageException(option + " names no item. Give ids between commas, or @FILE.");
        }
        ids.addAll(listed);
      }
    }
    return withIds.apply(revision, ids);
  }
}
