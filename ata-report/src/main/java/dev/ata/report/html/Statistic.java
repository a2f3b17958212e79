package dev.ata.report.html;

import dev.ata.report.content.FormRange;
import dev.ata.report.content.Moments;
import dev.ata.report.wording.Decimals;

/** One quantity, summed up on each form. */
final class Statistic {
  final String name;

  /** Where it comes from, such as a column; may be empty. */
  final String source;

  final Moments[] byForm;

  Statistic(String name, String source, Moments[] byForm) {
    this.name = name;
    this.source = source;
    this.byForm = byForm;
  }

  /** How the means of a group's forms are spread. */
  Moments means(FormRange group) {
    var means = new Moments();
    for (int form = group.firstForm(); form < group.firstForm() + group.count(); form++) {
      means.add(byForm[form].mean());
    }
    return means;
  }

  /** The decimal places for all of its figures. */
  int places() {
    double largest = 0;
    for (Moments moments : byForm) {
      if (moments.count() > 0) {
        largest = Math.max(largest, Math.max(-moments.lowest(), moments.highest()));
      }
    }
    return Math.min(6, Decimals.places(largest, 4));
  }
}
