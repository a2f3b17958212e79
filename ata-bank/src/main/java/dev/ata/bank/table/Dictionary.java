package dev.ata.bank.table;

import dev.ata.bank.text.Numbers;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The distinct texts of a column, by code. Code 0 is the blank cell. */
final class Dictionary {
  private final String[] texts;
  private final DecimalMarks marks;
  private volatile double @Nullable [] numbers;

  /** The values of the first codes, where they are given and not split from the text. */
  private final List<List<String>> lists;

  /** For the first codes of a computed column, why they have no number; null if they have one. */
  private final List<@Nullable Undefined> undefined;

  Dictionary(String[] texts, DecimalMarks marks) {
    this(texts, marks, List.of(), List.of());
  }

  Dictionary(
      String[] texts,
      DecimalMarks marks,
      List<List<String>> lists,
      List<@Nullable Undefined> undefined) {
    this.texts = texts;
    this.marks = marks;
    this.lists = lists;
    this.undefined = undefined;
  }

  @Nullable List<String> list(int code) {
    return code < lists.size() ? lists.get(code) : null;
  }

  @Nullable Undefined undefined(int code) {
    return code < undefined.size() ? undefined.get(code) : null;
  }

  int size() {
    return texts.length;
  }

  String text(int code) {
    return texts[code];
  }

  boolean isMissing(int code) {
    return code < lists.size() ? lists.get(code).isEmpty() : marksMissing(texts[code]);
  }

  double number(int code) {
    return numbers()[code];
  }

  /**
   * Returns a dictionary with one more text, which is not from the file and has no doubtful mark.
   */
  Dictionary plus(String text) {
    String[] moreTexts = Arrays.copyOf(texts, texts.length + 1);
    moreTexts[texts.length] = text;
    double[] moreNumbers = Arrays.copyOf(numbers(), texts.length + 1);
    moreNumbers[texts.length] = Numbers.parse(text);
    var more = new Dictionary(moreTexts, marks, lists, undefined);
    more.numbers = moreNumbers;
    return more;
  }

  /** Case counts where a word could be real data: {@code Na} is sodium and {@code Nan} a name. */
  static boolean marksMissing(String text) {
    return text.length() <= 4
        && switch (text) {
          case "", ".", "NA", "na", "N/A", "n/a", "N/a", "#N/A", "<NA>", "NaN", "nan", "NULL" ->
              true;
          default -> false;
        };
  }

  private double[] numbers() {
    double[] parsed = numbers;
    if (parsed == null) {
      parsed = marks.parse(texts);
      numbers = parsed;
    }
    return parsed;
  }
}
