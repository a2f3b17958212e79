package dev.ata.report.html;

import dev.ata.report.content.FormRange;
import dev.ata.report.content.Moments;
import dev.ata.report.wording.Decimals;
import java.util.List;

/**
 * Draws a curve for each form. A few forms have a style each. More share their group's, as
 * hairlines around the group's mean; very many become the band between the lowest and the highest.
 */
final class CurvePlot {
  private static final int MOST_HAIRLINES = 60;
  private static final int MOST_GROUPS = 60;
  private static final int SYMBOL_SPACING = 16;

  private final Html html;
  private final ShownForms shown;
  private final double[] abilities;
  private final boolean stylePerForm;

  CurvePlot(Html html, ShownForms shown, double[] abilities) {
    this.html = html;
    this.shown = shown;
    this.abilities = abilities;
    this.stylePerForm = shown.formCount() <= LineStyle.COUNT;
  }

  void key(List<Mark> marks) {
    html.raw("<div class=\"key\">");
    List<FormRange> groups = shown.layout.groups();
    if (stylePerForm) {
      for (int form = 0; form < shown.formCount(); form++) {
        html.key(LineStyle.of(form), shown.title(form));
      }
    } else if (groups.size() > LineStyle.COUNT) {
      html.key(
          LineStyle.of(0).hairline(),
          "M0 80h400",
          shown.layout.isOfPanels()
              ? "Each of the " + Decimals.count(shown.formCount(), shown.noun())
              : "The forms of all " + groups.size() + " groups");
    } else {
      for (int group = 0; group < groups.size(); group++) {
        String name = groups.get(group).name();
        html.key(meanStyle(group), name.isEmpty() ? "Mean " + shown.noun() : "Mean of " + name);
      }
      String forms = Decimals.count(shown.formCount(), shown.noun());
      if (shown.formCount() <= MOST_HAIRLINES) {
        html.key(LineStyle.of(0).hairline(), "M0 80h400", "Each of the " + forms);
      } else {
        html.key(LineStyle.of(0).shade(), "M0 20h400v120H0z", "Lowest to highest of the " + forms);
      }
    }
    Mark.key(html, marks);
    html.raw("</div>\n");
  }

  private LineStyle meanStyle(int group) {
    return shown.hasGroups() ? LineStyle.of(group) : new LineStyle("#222222", "80 30", "");
  }

  /** Draws the forms of some groups. {@code curves} has a row for every form. */
  void figure(
      String title,
      String caption,
      Axis up,
      double[][] curves,
      List<FormRange> groups,
      List<Mark> marks) {
    Axis across = Axis.exactly("Ability (θ)", abilities[0], abilities[abilities.length - 1]);
    Chart chart = Chart.ofCurves(html, title, caption, across, up);
    if (up.low() < 0) {
      chart.move(across.low(), 0).line(across.high(), 0);
      chart.draw(Chart.AXIS_INK);
    }
    if (groups.size() > MOST_GROUPS) {
      band(chart, Curves.across(curves, groups), LineStyle.of(0));
    } else {
      for (FormRange group : groups) {
        group(chart, curves, group);
      }
    }
    Mark.draw(chart, marks);
    chart.end();
  }

  private void group(Chart chart, double[][] curves, FormRange group) {
    int end = group.firstForm() + group.count();
    if (stylePerForm) {
      for (int form = group.firstForm(); form < end; form++) {
        series(chart, abilities, curves[form], LineStyle.of(form), form);
      }
      return;
    }
    boolean stylePerGroup = shown.layout.groups().size() <= LineStyle.COUNT;
    int index = stylePerGroup ? shown.layout.groupOf(group.firstForm()) : 0;
    Moments[] spread = Curves.across(curves, List.of(group));
    if (shown.formCount() <= MOST_HAIRLINES || group.count() == 1) {
      for (int form = group.firstForm(); form < end; form++) {
        chart.curve(abilities, curves[form]).draw(LineStyle.of(index).hairline());
      }
    } else {
      band(chart, spread, LineStyle.of(index));
    }
    if (stylePerGroup) {
      double[] mean = new double[abilities.length];
      for (int place = 0; place < mean.length; place++) {
        mean[place] = spread[place].mean();
      }
      series(chart, abilities, mean, meanStyle(index), index);
    }
  }

  private void band(Chart chart, Moments[] spread, LineStyle style) {
    for (int place = 1; place < spread.length; place++) {
      Moments left = spread[place - 1];
      Moments right = spread[place];
      if (left.count() > 0 && right.count() > 0) {
        chart.move(abilities[place - 1], left.lowest()).line(abilities[place - 1], left.highest());
        chart.line(abilities[place], right.highest()).line(abilities[place], right.lowest());
      }
    }
    chart.draw(style.shade());
  }

  /** Symbols are staggered, so that curves which coincide can each still be seen. */
  static void series(Chart chart, double[] abilities, double[] curve, LineStyle style, int number) {
    chart.curve(abilities, curve).draw(style.line());
    for (int place = 1 + 2 * number; place < curve.length; place += SYMBOL_SPACING) {
      if (chart.shows(curve[place])) {
        chart.move(abilities[place], curve[place]).shape(style.symbol());
      }
    }
    chart.draw(style.solid());
  }
}
