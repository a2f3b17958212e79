package dev.ata.bench.cases;

import dev.ata.bank.text.InputFile;
import dev.ata.spec.Spec;
import dev.ata.spec.yaml.SpecReader;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A problem to measure.
 *
 * @param variant empty, or what tells its bank from the usual one
 * @param bank null for the specification's own
 */
public record Case(String name, String variant, Path spec, @Nullable Path bank) {
  /** Reads the specification, and points it at the bank. */
  public Spec read() {
    Spec read = SpecReader.read(InputFile.read(spec));
    return bank == null ? read : read.withBankFile(bank);
  }
}
