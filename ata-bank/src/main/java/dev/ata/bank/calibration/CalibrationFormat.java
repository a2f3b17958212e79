package dev.ata.bank.calibration;

import dev.ata.bank.text.InputFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The calibration programs whose output is read. */
public enum CalibrationFormat {
  /** flexMIRT's {@code -prm.txt} file. */
  FLEXMIRT("flexmirt", "flexMIRT", 1),
  /** IRTPRO's {@code -prm.txt} file. */
  IRTPRO("irtpro", "IRTPRO", 1),
  /** BILOG-MG's {@code .PAR} file. */
  BILOG("bilog", "BILOG-MG", 1.7),
  /** PARSCALE's {@code .PAR} file. */
  PARSCALE("parscale", "PARSCALE", 1.7),
  /** Winsteps' IFILE, with or without its SFILE. */
  WINSTEPS("winsteps", "Winsteps", 1),
  /** The table of item coefficients of the R package mirt. */
  MIRT("mirt", "mirt", 1),
  /** The item metadata of the R package irtQ. */
  IRTQ("irtq", "irtQ", 1),
  /** The table {@code ParameterEstimates} of SAS PROC IRT. */
  SAS("sas", "SAS PROC IRT", 1);

  private final String key;
  private final String displayName;
  private final double defaultScale;

  CalibrationFormat(String key, String displayName, double defaultScale) {
    this.key = key;
    this.displayName = displayName;
    this.defaultScale = defaultScale;
  }

  /** Returns the format's name in a specification, such as {@code flexmirt}. */
  public String key() {
    return key;
  }

  /** Returns the program's name as its makers spell it. */
  public String displayName() {
    return displayName;
  }

  /** Returns the constant D that the program uses unless it is told otherwise. */
  public double defaultScale() {
    return defaultScale;
  }

  /** Returns the length at which the program cuts the names of items off, or 0 if it does not. */
  public int nameWidth() {
    return this == BILOG ? 8 : this == PARSCALE ? 4 : 0;
  }

  /**
   * Returns the formats that fit a file's content best: none for an ordinary table, else one, or
   * those that cannot be told apart.
   *
   * @throws InputException if it is neither text, nor a workbook or data file with a table in it
   */
  public static List<CalibrationFormat> candidates(InputFile file) {
    return FormatRecognizer.candidates(file);
  }

  /** Returns the names of all formats. */
  public static List<String> keys() {
    List<String> keys = new ArrayList<>();
    for (CalibrationFormat format : values()) {
      keys.add(format.key);
    }
    return List.copyOf(keys);
  }

  /** Finds a format by its key, in any case. */
  public static Optional<CalibrationFormat> named(String name) {
    for (CalibrationFormat format : values()) {
      if (format.key.equalsIgnoreCase(name.strip())) {
        return Optional.of(format);
      }
    }
    return Optional.empty();
  }
}
