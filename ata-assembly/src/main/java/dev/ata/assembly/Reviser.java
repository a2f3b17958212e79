package dev.ata.assembly;

import dev.ata.bank.items.Bank;
import dev.ata.bank.text.InputFile;
import dev.ata.bank.text.Suggestions;
import dev.ata.forms.EarlierForms;
import dev.ata.forms.FormsFile;
import dev.ata.forms.IdListReader;
import dev.ata.formulation.CompiledProblem;
import dev.ata.input.InputException;
import dev.ata.input.Location;
import dev.ata.input.SourceFile;
import dev.ata.problem.Coefficients;
import dev.ata.problem.Forms;
import dev.ata.problem.Goal;
import dev.ata.problem.Limit;
import dev.ata.problem.Problem;
import dev.ata.problem.Requirement;
import dev.ata.problem.order.Ordering;
import dev.ata.search.Outcome;
import dev.ata.search.RevisionOutcome;
import dev.ata.search.RevisionRun;
import dev.ata.solver.Cancellation;
import dev.ata.solver.Solver;
import dev.ata.spec.Aim;
import dev.ata.spec.Level;
import dev.ata.verify.Audit;
import dev.ata.verify.Verifier;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Holds a {@link Revision} against a bank, runs it, and says what changed. */
final class Reviser {
  private final Assembly assembly;
  private final Problem problem;

  private final EarlierForms earlier;

  /** The earlier forms without the items that have left the bank. */
  private final Forms surviving;

  private final BitSet dropped;
  private final BitSet kept;

  final RevisionInput input;
  final List<String> warnings = new ArrayList<>();

  Reviser(Assembly assembly, Revision revision, Consumer<String> listener) {
    this.assembly = assembly;
    problem = assembly.problem();

    Consumer<String> warn =
        warning -> {
          warnings.add(warning);
          listener.accept(warning);
        };
    InputFile source = revision.file == null ? null : InputFile.read(revision.file);

    earlier =
        source == null
            ? fromNames(revision.forms, warn)
            : FormsFile.readEarlier(source, problem, warn);
    surviving =
        new Forms(
            Arrays.stream(earlier.items())
                .map(items -> Arrays.stream(items).filter(item -> item >= 0).toArray())
                .toArray(int[][]::new));
    Listed toDrop = read(revision.dropped, warn);
    Listed toKeep = read(revision.kept, warn);
    input =
        new RevisionInput(
            Optional.ofNullable(source), toDrop.items(), toKeep.items(), revision.tolerance);
    dropped = resolve(toDrop, "drop");
    kept = resolve(toKeep, "keep");
    var placed = new BitSet();
    IntStream.range(0, surviving.count())
        .forEach(form -> Arrays.stream(surviving.items(form)).forEach(placed::set));
    refuse(toKeep, dropped::get, "both dropped and kept. Take each out of one list.");
    refuse(
        toKeep,
        item -> !placed.get(item),
        "to be kept, but on none of the forms. Correct the list, or ask for an item with an include rule.");
  }

  private record Listed(List<IdListReader.Entry> entries, List<SourceFile> files) {
    RevisionInput.Items items() {
      return new RevisionInput.Items(
          entries.stream().map(IdListReader.Entry::id).distinct().toList(), List.copyOf(files));
    }
  }

  private Listed read(Revision.Items items, Consumer<String> warn) {
    var listed = new Listed(new ArrayList<>(), new ArrayList<>());
    items.ids().forEach(id -> listed.entries().add(new IdListReader.Entry(id, Location.NONE)));
    for (Path path : items.lists()) {
      InputFile list = InputFile.read(path);
      listed.files().add(list);
      listed.entries().addAll(IdListReader.read(list, problem.bank(), warn));
    }
    return listed;
  }

  private EarlierForms fromNames(Map<String, List<String>> forms, Consumer<String> warn) {
    List<List<String>> ids = new ArrayList<>(Collections.nCopies(problem.formCount(), List.of()));
    forms.forEach((name, items) -> ids.set(NamedForms.form(problem, name), items));
    List<String> gone =
        ids.stream()
            .flatMap(List::stream)
            .filter(id -> problem.bank().indexOf(id) < 0)
            .distinct()
            .toList();
    if (!gone.isEmpty() && ids.stream().flatMap(List::stream).allMatch(gone::contains)) {
      throw new InputException(
          Location.NONE,
          "none of the forms' items is in the bank: "
              + Suggestions.list(gone)
              + ". Revise against the bank that these forms came from.");
    } else if (!gone.isEmpty()) {
      warn.accept(
          "these items are not in the bank, and leave their forms: "
              + Suggestions.list(gone)
              + ".");
    }
    return new EarlierForms(
        ids.stream()
            .map(
                form ->
                    form.stream()
                        .mapToInt(id -> Math.max(-1, problem.bank().indexOf(id)))
                        .toArray())
            .toArray(int[][]::new),
        ids,
        true);
  }

  /** An item that has left both the bank and its form may still be named as dropped. */
  private BitSet resolve(Listed listed, String verb) {
    Bank bank = problem.bank();
    var items = new BitSet();
    for (IdListReader.Entry entry : listed.entries()) {
      String id = entry.id();
      int item = bank.indexOf(id);
      if (item >= 0) {
        items.set(item);
      } else if (verb.equals("keep")
          || earlier.ids().stream().noneMatch(form -> form.contains(id))) {
        List<String> known = IntStream.range(0, bank.size()).mapToObj(bank::id).toList();
        throw new InputException(
            entry.location(),
            "the bank has no item "
                + Suggestions.quote(id)
                + " to "
                + verb
                + ". Correct the id"
                + Suggestions.nearest(id, known)
                    .map(nearest -> " (the nearest is " + nearest + ")")
                    .orElse("")
                + ".");
      }
    }
    return items;
  }

  /** The error points to the first of the items that are at fault. */
  private void refuse(Listed listed, IntPredicate isAtFault, String fault) {
    List<IdListReader.Entry> faulty =
        listed.entries().stream()
            .filter(entry -> isAtFault.test(problem.bank().indexOf(entry.id())))
            .toList();
    List<String> ids = faulty.stream().map(IdListReader.Entry::id).distinct().toList();
    if (!ids.isEmpty()) {
      throw new InputException(
          faulty.get(0).location(),
          (ids.size() == 1 ? "item " : "items ")
              + Suggestions.list(ids)
              + (ids.size() == 1 ? " is " : " are ")
              + fault);
    }
  }

  /**
   * The problem with what is dropped and kept. For a diagnosis, each kept item is a requirement
   * with its name.
   */
  Problem constrained(boolean namesItems) {
    List<Requirement> requirements = new ArrayList<>(problem.requirements());
    if (!dropped.isEmpty()) {
      List<String> ids = dropped.stream().mapToObj(problem.bank()::id).toList();
      String name = "drop " + Suggestions.list(ids);
      requirements.add(
          new Requirement.Bounded(
              name,
              Requirement.Origin.EXCLUDE,
              problem.layout().eachForm(),
              Coefficients.count(name, Level.ITEM, dropped.stream().toArray()),
              Limit.NO_MIN,
              Limit.of(0),
              0));
    }
    Map<Integer, List<String>> formsOfItem = new TreeMap<>();
    for (int form = 0; form < surviving.count() && !kept.isEmpty(); form++) {
      String name = problem.formNames().get(form);
      int[] items =
          Arrays.stream(surviving.items(form)).filter(kept::get).distinct().sorted().toArray();
      if (namesItems) {
        Arrays.stream(items)
            .forEach(
                item -> formsOfItem.computeIfAbsent(item, unused -> new ArrayList<>()).add(name));
      } else if (items.length > 0) {
        requirements.add(keep("the kept items of form " + name, List.of(name), items));
      }
    }
    formsOfItem.forEach(
        (item, forms) -> requirements.add(keep("keep " + problem.bank().id(item), forms, item)));
    if (!problem.hasObjective() || !problem.goals().isEmpty()) {
      return problem.with(requirements, problem.goals());
    }
    // The cost of soft rules is held as part of a goal, so they get one that is otherwise 0.
    return problem.with(
        requirements,
        List.of(
            Goal.of(
                Aim.MINIMIZE,
                Coefficients.count("nothing", Level.ITEM, new int[0]),
                problem.layout().eachForm())));
  }

  private Requirement keep(String name, List<String> forms, int... items) {
    return new Requirement.Bounded(
        name,
        Requirement.Origin.INCLUDE,
        problem.layout().named(forms),
        Coefficients.count(name, Level.ITEM, items),
        Limit.of(items.length),
        Limit.NO_MAX,
        0);
  }

  /** Searches, and puts any forms in the earlier order. */
  RevisionOutcome run(
      CompiledProblem compiled, Solver solver, Cancellation cancellation, RunListener listener) {
    Problem constrained = constrained(false);
    // Forms that lack items would set a threshold that no whole form ever had.
    boolean isWhole =
        Arrays.stream(earlier.items())
            .allMatch(
                items -> items.length > 0 && Arrays.stream(items).allMatch(item -> item >= 0));
    List<Double> values =
        isWhole
            ? Verifier.audit(constrained, surviving).goals()
            : Collections.nCopies(constrained.goals().size(), Double.NaN);
    RevisionOutcome revised =
        new RevisionRun(
                compiled.with(constrained),
                surviving,
                assembly.spec().solver(),
                solver,
                cancellation,
                Progress.relay(listener::progress, false),
                Progress.relay(listener::progress, true))
            .solve(values, input.tolerance());
    Outcome outcome = revised.outcome();
    if (outcome.forms().isEmpty()) {
      return revised;
    }
    Forms arranged =
        Ordering.arrangeLike(
            problem, outcome.forms().get(), earlier.items(), assembly.spec().solver().seed());
    Audit audit = Verifier.auditOrdered(problem, arranged);
    if (!audit.isValid()) {
      throw new IllegalStateException("The revised forms fail the verifier in their final order.");
    }
    if (!revised.keepsObjective()) {
      String warning =
          "no forms were found whose objective is as good as that of the earlier forms, or within the gap. The best objective that was found came first, and the changes second. For fewer changes, give a tolerance.";
      warnings.add(warning);
      listener.warning(warning);
    }
    return new RevisionOutcome(
        outcome.with(arranged, audit), revised.changesBound(), revised.keepsObjective());
  }

  /** Empty without forms. */
  Optional<Changes> changes(RevisionOutcome revised) {
    return revised
        .outcome()
        .forms()
        .map(
            forms -> {
              List<Changes.OfForm> changes = new ArrayList<>();
              for (Form form : NamedForms.of(problem, forms)) {
                changes.add(
                    new Changes.OfForm(
                        form.name(), earlier.ids().get(changes.size()), form.items()));
              }
              return new Changes(
                  changes,
                  revised.changesBound(),
                  revised.keepsObjective(),
                  assembly.audit(surviving, earlier.hasPositions(), input.formsFile(), List.of()),
                  dropped);
            });
  }
}
