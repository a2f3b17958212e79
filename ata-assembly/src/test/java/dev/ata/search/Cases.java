package dev.ata.search;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.ata.assembly.Assembly;
import dev.ata.assembly.Result;
import dev.ata.bank.text.InputFile;
import dev.ata.spec.SolverSettings;
import dev.ata.spec.Spec;
import dev.ata.spec.yaml.SpecReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.UnaryOperator;

/** The example and reference specifications, and a run of one. */
final class Cases {
  private static final Path ROOT = Path.of(System.getProperty("ata.root"));

  private Cases() {}

  static Spec example(String name) {
    return SpecReader.read(InputFile.read(ROOT.resolve("examples/licensure/" + name + ".yaml")));
  }

  static Spec reference(String name) {
    Path path = ROOT.resolve("../shared/cases/" + name + ".yaml");
    assumeTrue(Files.exists(path), "the reference cases are not beside this checkout");
    return SpecReader.read(InputFile.read(path));
  }

  static Result run(Spec spec, UnaryOperator<SolverSettings> change) {
    return Assembly.of(spec.withSolver(change.apply(spec.solver()))).assemble();
  }

  static Result run(Spec spec) {
    return run(spec, settings -> settings);
  }
}
