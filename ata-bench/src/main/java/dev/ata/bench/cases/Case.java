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
 */
public record Case(String name, String variant, Path spec, @Nullable Path bank) {
  /** Reads the specification and the bank. */
  public Assembly read() {
    Spec read = Assembly.readSpec(spec, warning -> {});
    return Assembly.of(bank == null ? read : read.withBankFile(bank));
  }
}
