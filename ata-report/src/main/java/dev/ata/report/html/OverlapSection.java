package dev.ata.report.html;

import dev.ata.report.content.Moments;
import dev.ata.report.wording.Decimals;
import java.util.List;

/** How the forms overlap, and how much of the bank they use. */
final class OverlapSection {
  private static final int MOST_BARS = 12;
  private static final int MOST_NAMED_COLUMNS = 12;

  private OverlapSection() {}

  static void write(Html html, ShownForms shown, OverlapMatrix sharing) {
    boolean several = shown.formCount() > 1;
    html.section("sharing", several ? "Overlap and bank usage" : "Bank usage");
    html.lead(summary(shown, sharing));
    long[] byUses = new long[shown.formCount() + 1];
    byUses[0] = (long) shown.bank.size() - shown.used.length;
    for (int[] holders : shown.holders) {
      byUses[holders.length]++;
    }
    histogram(
        html,
        "usage",
        List.of(shown.layout.heading() + "s that an item is on", "Items", "Share of the bank"),
        byUses);
    if ((sharing.most > 0 && sharing.matrix.length > 0) || sharing.limitsDiffer()) {
      matrix(html, shown, sharing);
    } else if (sharing.most > 0) {
      histogram(
          html,
          "overlap",
          List.of(
              "Items shared",
              sharing.ofAllPairs.isPresent()
                  ? "Pairs in a sample"
                  : "Pairs of " + shown.noun() + "s",
              "Share of pairs"),
          sharing.pairs);
    }
  }

  /** The overlap and the usage in words. */
  static String summary(ShownForms shown, OverlapMatrix sharing) {
    return (shown.formCount() > 1 ? sharing.sentence(shown) + " " : "")
        + Decimals.whole(shown.used.length)
        + " of the bank's "
        + Decimals.count(shown.bank.size(), "item")
        + (shown.used.length == 1 ? " is used (" : " are used (")
        + Decimals.percent((double) shown.used.length / shown.bank.size())
        + ").";
  }

  /** Zero has a row of its own. Larger values share rows if there are many. */
  private static void histogram(Html html, String id, List<String> headings, long[] counts) {
    long total = 0;
    int last = 0;
    for (int value = 0; value < counts.length; value++) {
      total += counts[value];
      last = counts[value] > 0 ? value : last;
    }
    html.table(id, "whole");
    for (String heading : headings) {
      html.heading(heading, "");
    }
    html.raw("<td class=\"bars\"></td>").rows();
    int width = Math.max(1, (last + MOST_BARS - 1) / MOST_BARS);
    for (int end = 0; end < last + width; end += width) {
      long count = 0;
      var values = new Moments();
      for (int value = Math.max(0, end - width + 1); value <= Math.min(end, last); value++) {
        count += counts[value];
        values.add(counts[value] > 0 ? value : Double.NaN);
      }
      if (count > 0) {
        html.raw("<tr>");
        html.element(
            "th",
            Decimals.range(Decimals.brief(values.lowest()), Decimals.brief(values.highest())));
        html.element("td", Decimals.whole(count));
        html.element("td", Decimals.percent((double) count / total));
        html.raw("<td><span class=\"bar\" style=\"width:");
        html.raw(Decimals.fixed(100.0 * count / total, 1)).raw("%\"></span></td></tr>\n");
      }
    }
    html.endTable();
  }

  private static void matrix(Html html, ShownForms shown, OverlapMatrix sharing) {
    int forms = shown.formCount();
    boolean named = forms <= MOST_NAMED_COLUMNS;
    boolean numbered = !named && !shown.name(0).equals("1");
    html.element("h3", "Items that two " + shown.noun() + "s share");
    boolean showsLimits = named && sharing.limitsDiffer();
    if (showsLimits) {
      html.lead("Each pair's own limits are in brackets, and ✗ marks a pair that is outside them.");
    }
    html.table("overlap", named ? "matrix whole" : "matrix whole dense")
        .heading(shown.layout.heading(), "");
    for (int form = 0; form < forms; form++) {
      html.heading(named ? shown.name(form) : Integer.toString(form + 1), "");
    }
    html.rows();
    for (int form = 0; form < forms; form++) {
      html.raw("<tr>").element("th", (numbered ? (form + 1) + ": " : "") + shown.name(form));
      OverlapMatrix.Limits[] limits = sharing.limits(form);
      for (int other = 0; other < forms; other++) {
        int shared = sharing.matrix[form][other];
        if (other == form) {
          html.element("td", Decimals.NONE);
        } else {
          int shade = shared == 0 ? 0 : (3 * shared + sharing.most - 1) / sharing.most;
          html.raw(
                  limits[other].allow(shared)
                      ? "<td class=\"shade" + shade + "\">"
                      : "<td class=\"miss\">✗\u00a0")
              .raw(Integer.toString(shared));
          if (showsLimits && !limits[other].brief().isEmpty()) {
            html.raw(" ").element("small", "(" + limits[other].brief() + ")");
          }
          html.raw("</td>");
        }
      }
      html.raw("</tr>\n");
    }
    html.endTable();
  }
}
