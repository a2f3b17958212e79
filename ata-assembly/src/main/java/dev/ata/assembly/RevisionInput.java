package dev.ata.assembly;

import dev.ata.input.SourceFile;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What a {@link Revision} asked, once its files were read: with the specification, all that it
 * takes to repeat it. Immutable.
 */
public final class RevisionInput {
  private final Optional<SourceFile> formsFile;
  private final Items dropped;
  private final Items kept;
  private final double tolerance;

  record Items(List<String> ids, List<SourceFile> files) {}

  RevisionInput(Optional<SourceFile> formsFile, Items dropped, Items kept, double tolerance) {
    this.formsFile = formsFile;
    this.dropped = dropped;
    this.kept = kept;
    this.tolerance = tolerance;
  }

  /** The file of the earlier forms; empty if they were given by name. */
  public Optional<SourceFile> formsFile() {
    return formsFile;
  }

  /** The ids of the items that were to be on no form, each once. */
  public List<String> dropped() {
    return dropped.ids();
  }

  /** The files that listed some of {@link #dropped}. */
  public List<SourceFile> dropFiles() {
    return dropped.files();
  }

  /** The ids of the items that were to stay on their forms, each once. */
  public List<String> kept() {
    return kept.ids();
  }

  /** The files that listed some of {@link #kept}. */
  public List<SourceFile> keepFiles() {
    return kept.files();
  }

  /** How much worse the objective was allowed to be. */
  public double tolerance() {
    return tolerance;
  }

  /** All of these files, which no output may overwrite. */
  public List<SourceFile> files() {
    return Stream.of(formsFile.stream().toList(), dropFiles(), keepFiles())
        .flatMap(List::stream)
        .toList();
  }
}
