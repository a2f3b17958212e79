package dev.ata.bank.irt;

import dev.ata.bank.BankColumn;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * The names that banks usually give to columns of item parameters. A name only suggests a meaning,
 * and some suggest several: {@code d} may be an upper asymptote, an intercept or the constant D.
 */
public final class ParameterNames {
  /** Words that say nothing of which parameter a column holds, as in {@code IRT_b_est}. */
  public static final List<String> FILLERS =
      words("irt rasch 1pl 2pl 3pl 4pl item par param parameter est estimate value");

  /** What numbered columns of steps are called, without the number; the clearest first. */
  public static final List<String> STEP_PREFIXES =
      words("step threshold thresh thr extrmt catgr b delta tau d");

  private static final List<String> ERROR_WORDS = words("se stderr sterr err error");

  /** What a column may hold. */
  public enum Meaning {
    /** The slope a. */
    SLOPE("a a1 alpha slope"),
    /** The slope a, or else a classical item-total correlation. */
    DISCRIMINATION("disc discr discrim discrm dscrmn discrimination"),
    /** The difficulty b. */
    DIFFICULTY("b beta delta dif diff dffclt difficulty location loc logit measure threshold xsi"),
    /** The lower asymptote c. */
    LOWER_ASYMPTOTE(
        "c g guess gussng guessing pseudoguess pseudoguessing chance lower lowerasymptote asymptote"),
    /** The logit of the lower asymptote. */
    LOGIT_GUESSING("logitg logitc logitguess logitguessing glogit clogit guesslogit guessinglogit"),
    /** The upper asymptote d. */
    UPPER_ASYMPTOTE("d u upper upperasymptote ceiling"),
    /** The intercept, which rises as an item gets easier. */
    INTERCEPT("d int intercept intcpt intrcpt easiness"),
    /** The constant D. */
    SCALE("d scale scaling scaleconstant scalingconstant scalefactor scalingfactor dconstant"),
    /** The classical difficulty. */
    PROPORTION_CORRECT("p pval pvalue pplus facility pcorrect propcorrect diff difficulty");

    /** Each between spaces. An immutable list would have every run load Guava. */
    private final String keys;

    Meaning(String keys) {
      this.keys = " " + keys + " ";
    }

    /** Returns whether a {@link ParameterNames#key} is a usual name for this. */
    public boolean hasKey(String key) {
      return keys.contains(" " + key + " ");
    }

    /** Returns whether a column's heading is a usual name for this. */
    public boolean fits(String heading) {
      return hasKey(key(heading));
    }
  }

  private ParameterNames() {}

  /** Returns a heading's words in lower case and run together, without the {@link #FILLERS}. */
  public static String key(String heading) {
    List<String> words = split(heading);
    words.removeAll(FILLERS);
    return String.join("", words);
  }

  /** Returns the key of a numbered heading without its number: {@code d} for {@code D_2}. */
  public static Optional<String> prefix(String heading) {
    String key = key(heading);
    int end = key.length();
    while (end > 0 && Character.isDigit(key.charAt(end - 1))) {
      end--;
    }
    return end == key.length() ? Optional.empty() : Optional.of(key.substring(0, end));
  }

  /** Returns whether a heading is that of a standard error, such as {@code SE_b} or {@code bSE}. */
  public static boolean isStandardError(String heading) {
    for (String word : split(heading)) {
      if (ERROR_WORDS.contains(word)) {
        return true;
      }
    }
    return words("se sea seb sec seg ase bse cse modlse realse").contains(key(heading));
  }

  /**
   * Returns whether a column is named like the constant D, and holds only usual ones, not all 1.
   */
  public static boolean holdsScales(BankColumn column) {
    if (!Meaning.SCALE.fits(column.name())) {
      return false;
    }
    boolean aboveOne = false;
    for (int row = 0; row < column.rowCount(); row++) {
      if (!column.isMissing(row) && !isUsualScale(column.number(row))) {
        return false;
      }
      aboveOne |= column.number(row) > 1;
    }
    return aboveOne;
  }

  /** Returns whether a number is one of the usual constants D: 1, 1.7 or 1.702. */
  public static boolean isUsualScale(double value) {
    return value == 1 || (value >= 1.7 && value <= 1.702);
  }

  /**
   * Returns a heading's words in lower case. They end at marks and spaces, and where a capital
   * follows a small letter.
   */
  public static List<String> split(String heading) {
    List<String> words = new ArrayList<>();
    int start = 0;
    for (int end = 0; end <= heading.length(); end++) {
      boolean gap = end == heading.length() || !Character.isLetterOrDigit(heading.charAt(end));
      if (gap
          || (end > start
              && Character.isUpperCase(heading.charAt(end))
              && Character.isLowerCase(heading.charAt(end - 1)))) {
        if (end > start) {
          words.add(heading.substring(start, end).toLowerCase(Locale.ROOT));
        }
        start = gap ? end + 1 : end;
      }
    }
    return words;
  }

  private static List<String> words(String text) {
    return List.of(text.split(" ", -1));
  }
}
