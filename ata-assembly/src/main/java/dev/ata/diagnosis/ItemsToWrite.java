package dev.ata.diagnosis;

import dev.ata.bank.items.Bank;
import dev.ata.problem.Coefficients;
import dev.ata.problem.Forms;
import dev.ata.problem.Limit;
import dev.ata.problem.Problem;
import dev.ata.problem.Requirement;
import dev.ata.problem.Requirement.Bounded;
import dev.ata.problem.Requirement.Usage;
import dev.ata.problem.Scopes;
import dev.ata.problem.supply.Supply;
import dev.ata.spec.Level;
import dev.ata.verify.Verifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Finds few items to write. An item of the bank stands in for a new one just like it: its cap on
 * usage is made soft, and each use beyond the cap is a use of the new item.
 */
public final class ItemsToWrite {
  /** Each item that may stand in adds a row to the models, so a large bank offers only some. */
  private static final int SAMPLE = 1500;

  private final Prober prober;
  private final Problem original;
  private final int[] cap;
  private final List<Requirement> uncapped = new ArrayList<>();

  public ItemsToWrite(Prober prober, Problem original) {
    this.prober = prober;
    this.original = original;
    cap = new int[original.bank().size()];
    Arrays.fill(cap, Integer.MAX_VALUE);
    for (Requirement requirement : original.requirements()) {
      if (requirement instanceof Usage usage && usage.max() > 0) {
        Arrays.stream(usage.items()).forEach(item -> cap[item] = Math.min(cap[item], usage.max()));
        uncapped.add(new Usage(usage.name(), usage.items(), usage.min(), Integer.MAX_VALUE));
      } else {
        uncapped.add(requirement);
      }
    }
  }

  /** For each item, how many to write like it, once forms have been assembled with them. */
  public Optional<int[]> find() {
    // A stand-in would count as shared, where the new item would not be.
    boolean needsSharing =
        uncapped.stream()
            .anyMatch(each -> each instanceof Requirement.Overlap overlap && overlap.min() > 0);
    if (needsSharing || prober.refutesRelaxation(original.with(uncapped, List.of()))) {
      return Optional.empty();
    }
    Scopes all = original.layout().allForms();
    List<Requirement> elastic = new ArrayList<>(uncapped);
    BitSet models = models();
    IntStream.range(0, cap.length)
        .filter(item -> !models.get(item))
        .boxed()
        .collect(Collectors.groupingBy(item -> cap[item], TreeMap::new, Collectors.toList()))
        .forEach((most, members) -> elastic.add(usage(members, most)));
    for (int item = 0; item < cap.length; item++) {
      if (cap[item] < original.formCount() && models.get(item)) {
        Coefficients uses = Coefficients.count("uses", Level.ITEM, new int[] {item});
        elastic.add(
            new Bounded(
                "usage",
                Requirement.Origin.RULE,
                all,
                uses,
                Limit.NO_MIN,
                Limit.of(cap[item]),
                1.0 / cap[item]));
      }
    }
    Problem priced = original.with(elastic, List.of());
    // The pooled LP's choice, rounded up, is near the fewest. Failing that, the search chooses.
    return prober
        .pooledUses(priced)
        .flatMap(uses -> prober.answer(withRoomFor(uses)).forms())
        .or(() -> prober.optimise(priced, 0.99, 0.02))
        .flatMap(this::newItems);
  }

  private Optional<int[]> newItems(Forms forms) {
    double[] uses = new double[cap.length];
    for (int form = 0; form < forms.count(); form++) {
      Arrays.stream(forms.items(form)).forEach(item -> uses[item]++);
    }
    int[] copies = IntStream.range(0, cap.length).map(item -> copies(item, uses[item])).toArray();
    boolean helps =
        Arrays.stream(copies).sum() > 0 && Verifier.audit(withRoomFor(uses), forms).isValid();
    return helps ? Optional.of(copies) : Optional.empty();
  }

  /** The new items that it takes for an item and its likes to be used this often. */
  private int copies(int item, double uses) {
    return (int) Math.max(0, Math.ceil((uses - 1e-6) / cap[item]) - 1);
  }

  /** The original with each cap raised by those of the new items. */
  private Problem withRoomFor(double[] uses) {
    Map<Integer, List<Integer>> itemsByCap = new LinkedHashMap<>();
    for (int item = 0; item < cap.length; item++) {
      int raised = cap[item] * (1 + copies(item, uses[item]));
      itemsByCap.computeIfAbsent(raised, any -> new ArrayList<>()).add(item);
    }
    List<Requirement> requirements = new ArrayList<>(uncapped);
    itemsByCap.forEach((most, members) -> requirements.add(usage(members, most)));
    return original.with(requirements, List.of());
  }

  /** The items that may stand in: a sample of the bank, and of what each short rule counts. */
  private BitSet models() {
    BitSet models = new BitSet();
    IntStream.iterate(0, item -> item < cap.length, item -> item + 1 + cap.length / SAMPLE)
        .forEach(models::set);
    List<String> shortRules =
        Supply.shortages(original).stream().map(each -> each.rule().name()).toList();
    for (Requirement requirement : original.requirements()) {
      if (requirement instanceof Bounded rule
          && rule.measure().level() == Level.ITEM
          && shortRules.contains(rule.name())) {
        int size = rule.measure().size();
        for (int k = 0; k < size; k += 1 + 4 * size / SAMPLE) {
          models.set(rule.measure().member(k));
        }
      }
    }
    // Items that go together can only be used more often together.
    Bank bank = original.bank();
    for (int item : models.stream().filter(item -> bank.setOf(item) >= 0).toArray()) {
      Arrays.stream(bank.setItems(bank.setOf(item))).forEach(models::set);
    }
    return models;
  }

  private static Usage usage(List<Integer> items, int most) {
    return new Usage("usage", items.stream().mapToInt(item -> item).toArray(), 0, most);
  }
}
