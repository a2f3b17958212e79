package dev.ata.bank.text;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import java.util.StringJoiner;

/** Helps a message say what the user may have meant. */
public final class Suggestions {
  private static final int MOST_LISTED = 20;
  private static final int LONGEST_COMPARED = 200;
  private static final int LONGEST_QUOTED = 60;

  private Suggestions() {}

  /**
   * Returns the candidate that the word most plausibly misspells, ignoring case, or nothing if none
   * is close. Of equally close candidates the first wins.
   */
  public static Optional<String> nearest(String word, Collection<String> candidates) {
    if (word.length() > LONGEST_COMPARED) {
      return Optional.empty();
    }
    String wanted = word.strip().toLowerCase(Locale.ROOT);
    int allowed = Math.max(1, (wanted.length() + 1) / 3);
    String best = null;
    int bestDistance = Integer.MAX_VALUE;
    for (String candidate : candidates) {
      String offered = candidate.toLowerCase(Locale.ROOT);
      int distance = Integer.MAX_VALUE;
      if (Math.abs(offered.length() - wanted.length()) <= allowed) {
        int edits = edits(wanted, offered);
        if (edits <= allowed && edits < Math.max(wanted.length(), offered.length())) {
          distance = edits;
        }
      }
      if (distance > allowed && (abbreviates(wanted, offered) || abbreviates(offered, wanted))) {
        distance = allowed + Math.abs(offered.length() - wanted.length());
      }
      if (distance < bestDistance) {
        best = candidate;
        bestDistance = distance;
      }
    }
    return Optional.ofNullable(best);
  }

  /** Returns the values separated by commas; a long list is cut short and says by how many. */
  public static String list(Collection<String> values) {
    var text = new StringJoiner(", ");
    int listed = 0;
    for (String value : values) {
      if (listed++ == MOST_LISTED) {
        return text + " and " + (values.size() - MOST_LISTED) + " more";
      }
      text.add(shorten(value));
    }
    return text.toString();
  }

  /** Returns a user's text in double quotes, on one line and cut short if it is long. */
  public static String quote(String text) {
    return '"' + shorten(text) + '"';
  }

  private static String shorten(String text) {
    var shown = new StringBuilder();
    for (int i = 0; i < Math.min(text.length(), LONGEST_QUOTED); i++) {
      shown.append(Character.isISOControl(text.charAt(i)) ? ' ' : text.charAt(i));
    }
    return text.length() > LONGEST_QUOTED ? shown + "..." : shown.toString();
  }

  private static boolean abbreviates(String part, String whole) {
    return part.length() >= 3 && (whole.startsWith(part) || whole.endsWith(part));
  }

  /** Counts insertions, deletions, replacements and swaps of neighbours. */
  private static int edits(String from, String to) {
    int[][] cost = new int[from.length() + 1][to.length() + 1];
    for (int i = 0; i <= from.length(); i++) {
      for (int j = 0; j <= to.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int replace = cost[i - 1][j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(replace, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && from.charAt(i - 1) == to.charAt(j - 2)
            && from.charAt(i - 2) == to.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[from.length()][to.length()];
  }
}
