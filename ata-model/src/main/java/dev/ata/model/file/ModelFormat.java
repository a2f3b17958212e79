package dev.ata.model.file;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;

/**
 * The formats of a model file.
 *
 * <p>Later releases may add constants, so give a switch a default.
 */
public enum ModelFormat {
  /** The LP format in the dialect of CPLEX, not that of lp_solve. */
  LP,
  /** MPS, which is written free and read free or fixed. */
  MPS;

  /** Returns the format of a name that ends in .lp or .mps, in any case and before any .gz. */
  public static Optional<ModelFormat> of(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    if (name.endsWith(".lp") || name.endsWith(".lp.gz")) {
      return Optional.of(LP);
    }
    return name.endsWith(".mps") || name.endsWith(".mps.gz") ? Optional.of(MPS) : Optional.empty();
  }

  /**
   * Returns the format {@linkplain #of of a file's name}, or else that of its first line of text,
   * compressed or not. No YAML mapping begins as either format does. Only a regular file is opened,
   * since reading would use up a pipe.
   */
  public static Optional<ModelFormat> detect(Path file) throws IOException {
    Optional<ModelFormat> named = of(file);
    if (named.isPresent() || !Files.isRegularFile(file)) {
      return named;
    }
    String line;
    try (Lines lines = Lines.open(file)) {
      line = lines.firstText().toLowerCase(Locale.ROOT);
    }
    if (line.matches("(?s)[*$].*|(name|rows|objsense?|objname)(\\s++(?!:).*)?")) {
      return Optional.of(MPS);
    }
    // The dialect of lp_solve counts, so that the reader can say how to convert it.
    return line.matches(
            "(?s)(\\\\|/[*/]).*|(min|max)(imi[sz]e|imum)?((\\s++(?!:)|[-+\\\\]).*|\\s*:.*;)?")
        ? Optional.of(LP)
        : Optional.empty();
  }
}
