package dev.ata.bench.solving;

import static dev.ata.bench.solving.Launcher.on;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.ata.bench.cases.Case;
import dev.ata.bench.cases.Rejections;
import dev.ata.bench.results.Answer;
import dev.ata.bench.results.Cell;
import dev.ata.bench.results.Invocation;
import dev.ata.bench.results.Measurement;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Times {@code ata assemble}, {@code revise} or {@code evaluate} from start to exit, then has
 * {@code ata check} audit its forms.
 */
public record WholeProcess(Path launcher, Invocation invocation) implements Stopwatch {

  private static final Set<Integer> EXITS_WITH_A_RESULT = Set.of(0, 3, 4);

  @Override
  public Measurement measure(Case problem, Cell cell, double timeLimit, Path scratch)
      throws IOException, InterruptedException {
    return time(problem, cell, timeLimit, scratch, on(problem, "assemble"));
  }

  /** Drops some items from the forms that {@link #measure} left in the scratch folder. */
  public Measurement revise(Case problem, Cell cell, double timeLimit, Path scratch)
      throws IOException, InterruptedException {
    Path forms = scratch.resolve("forms.csv");
    Path rejected =
        Files.write(scratch.resolve("rejected.txt"), Rejections.draw(problem, forms, cell.seed()));
    return time(
        problem,
        cell.revised(),
        timeLimit,
        Files.createDirectory(scratch.resolve("revised")),
        on(problem, "revise", forms.toString(), "--drop", "@" + rejected));
  }

  /** Evaluates the forms that {@link #measure} left in the scratch folder. */
  public Measurement evaluate(Case problem, Cell cell, double timeLimit, Path scratch)
      throws IOException, InterruptedException {
    return time(
        problem,
        cell.evaluated(),
        timeLimit,
        Files.createDirectory(scratch.resolve("evaluated")),
        on(problem, "evaluate", scratch.resolve("forms.csv").toString()));
  }

  private Measurement time(
      Case problem, Cell cell, double timeLimit, Path scratch, List<String> command)
      throws IOException, InterruptedException {
    List<String> arguments = new ArrayList<>(command);
    arguments.addAll(List.of("--out", scratch.toString()));
    boolean searches = !command.get(0).equals("evaluate");
    if (searches) {
      arguments.addAll(
          List.of(
              "--backend",
              cell.backend(),
              "--strategy",
              cell.strategy(),
              "--seed",
              Long.toString(cell.seed()),
              "--time-limit",
              Double.toString(timeLimit)));
      if (problem.absGap() != null) {
        arguments.addAll(List.of("--abs-gap", problem.absGap().toString()));
      }
    }
    Launcher.Run run =
        new Launcher(launcher).time(scratch.resolve("log.txt"), arguments, timeLimit);
    Answer answer;
    if (!run.endedWith(EXITS_WITH_A_RESULT)) {
      answer = Answer.failure(run.failure());
    } else if (searches) {
      answer = answer(problem, scratch, run.seconds(), run.endedWith(Set.of(0)));
    } else {
      answer = Answer.evaluated();
    }
    return new Measurement(cell, timeLimit, run.seconds(), run.peakMegabytes(), answer, invocation);
  }

  private Answer answer(Case problem, Path scratch, double seconds, boolean hasForms)
      throws IOException, InterruptedException {
    JsonNode result = new ObjectMapper().readTree(scratch.resolve("result.json").toFile());
    if (result.path("interrupted").asBoolean()) {
      throw new InterruptedException();
    }
    Boolean verified = null;
    if (hasForms) {
      verified =
          new Launcher(launcher)
                  .start(
                      scratch.resolve("check.txt"),
                      on(problem, "check", scratch.resolve("forms.csv").toString()))
                  .waitFor()
              == 0;
    }
    List<Answer.Group> groups = new ArrayList<>();
    for (JsonNode group : result.path("groups")) {
      groups.add(
          new Answer.Group(
              group.path("name").asText(),
              number(group.path("objective")),
              number(group.path("bound"))));
    }
    Double gap = number(result.path("abs_gap"));
    return new Answer(
        result.path("status").asText(),
        number(result.path("objective")),
        number(result.path("bound")),
        gap,
        verified,
        gap == null ? List.of() : List.of(new Answer.Point(seconds, gap)),
        Boolean.FALSE.equals(verified) ? "The forms did not pass ata check." : "",
        number(result.path("changes")),
        groups);
  }

  private static @Nullable Double number(JsonNode node) {
    return node.isNumber() ? node.asDouble() : null;
  }
}
