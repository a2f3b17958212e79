package dev.ata.bench.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The runs of one contender on one problem, which differ in their seeds. */
public record Series(List<Measurement> runs) {
  /** Groups runs, with those of a problem together. */
  public static List<Series> of(List<Measurement> runs) {
    List<Series> all = new ArrayList<>();
    for (var problem :
        group(runs, run -> List.of(run.cell().mode(), run.cell().instance())).values()) {
      group(problem, run -> run.cell().contender())
          .values()
          .forEach(seeds -> all.add(new Series(seeds)));
    }
    return all;
  }

  /** Groups in order of first appearance. */
  public static <T, K> Map<K, List<T>> group(List<T> values, Function<T, K> key) {
    return values.stream()
        .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
  }

  /** The cell of the first seed. */
  public Cell cell() {
    return runs.get(0).cell();
  }

  /** The median time to solution. */
  public Time time() {
    return Time.median(runs.stream().map(Measurement::time).toList());
  }

  /** The median gap, where a run without one counts as infinitely far off. */
  public double gap(Function<Answer, @Nullable Double> gap) {
    return median(
        runs.stream()
            .map(Measurement::answer)
            .mapToDouble(
                answer ->
                    Objects.requireNonNullElse(
                        answer.failed() ? null : gap.apply(answer), Double.POSITIVE_INFINITY))
            .toArray());
  }

  /** The median over the runs that have a value; NaN if none has. */
  public double median(Function<Answer, @Nullable Double> value) {
    return median(
        runs.stream()
            .map(Measurement::answer)
            .filter(answer -> !answer.failed())
            .map(value)
            .filter(Objects::nonNull)
            .mapToDouble(Double::doubleValue)
            .toArray());
  }

  /** Whether the same commands made both series, so that the machine was in the same state. */
  public boolean ranWith(Series other) {
    return invocations().equals(other.invocations());
  }

  private Set<Invocation> invocations() {
    return runs.stream().map(Measurement::invocation).collect(Collectors.toSet());
  }

  static double median(double[] values) {
    double[] sorted = Arrays.stream(values).sorted().toArray();
    return sorted.length == 0
        ? Double.NaN
        : (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }
}
