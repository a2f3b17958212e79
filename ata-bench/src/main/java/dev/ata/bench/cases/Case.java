package dev.ata.bench.cases;

import dev.ata.assembly.Assembly;
import dev.ata.spec.Spec;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A problem to measure.
 *
 * @param variant empty, or what tells its bank from the usual one
 * @param bank null for the specification's own
 * @param absGap null for the specification's own
 */
public record Case(
    String name, String variant, Path spec, @Nullable Path bank, @Nullable Double absGap) {
  /** The problem at the specification's own gap. */
  public Case(String name, String variant, Path spec, @Nullable Path bank) {
    this(name, variant, spec, bank, null);
  }

  /** Reads the specification and the bank. */
  public Assembly read() {
    Spec read = Assembly.readSpec(spec, warning -> {});
    Assembly assembly = Assembly.of(bank == null ? read : read.withBankFile(bank));
    return absGap == null ? assembly : assembly.withSolver(read.solver().withAbsGap(absGap));
  }
}
