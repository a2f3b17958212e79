package dev.ata.bank.calibration;

import dev.ata.bank.irt.ResponseModel;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Reads PARSCALE's {@code .PAR} file, whose items share category parameters in blocks. */
final class ParscaleReader {
  private static final int GRADED = 3;
  private static final int PARTIAL_CREDIT = 7;
  private static final Pattern COUNTS = Pattern.compile(".{8}(?: [ 0-9]{3}[0-9]){3}[ 0-9]*");

  private record Item(String id, int line, double slope, double location, double guessing) {}

  private final Lines lines;
  private final ItemCollector items;

  ParscaleReader(Lines lines, ItemCollector items) {
    this.lines = lines;
    this.items = items;
  }

  static boolean recognizes(Lines lines) {
    if (!(lines.advanceTo(3) && COUNTS.matcher(lines.line()).matches())) {
      return false;
    }
    while (lines.advanceToText()) {
      if (!lines.line().matches("[ 0-9]*")) {
        return isGroup(lines);
      }
    }
    return false;
  }

  void read() {
    if (!lines.advanceTo(3)) {
      throw lines.cut("the counts on line 3");
    }
    int blocks = lines.whole(lines.columns(8, 13), "the number of blocks");
    int declared = lines.whole(lines.columns(13, 18), "the number of items");
    int code = lines.whole(lines.columns(18, 23), "the model code");
    requireSupported(code);
    List<Integer> sizes = blockSizes(blocks, declared);
    lines.require("the line GROUP 01");
    if (!isGroup(lines)) {
      throw lines.fault("the line GROUP 01 should follow the sizes of the blocks.");
    }
    for (int size : sizes) {
      readBlock(size, code == GRADED);
    }
    if (lines.advanceToText()) {
      throw lines.refusal(
          "more follows the "
              + declared
              + " items that line 3 declares, as with several groups or tests. Keep one group of one test.");
    }
    items.explainModels("by the model code " + code + " and each item's categories and guessing");
  }

  private void requireSupported(int code) {
    if (code == 1 || code == 2 || code == 5 || code == 6) {
      throw lines.refusal(
          "the model code "
              + code
              + " stands for a normal ogive, and only logistic models are supported. Calibrate with LOGISTIC.");
    }
    if (code != GRADED && code != PARTIAL_CREDIT) {
      throw lines.refusal(
          "the model code is "
              + code
              + ", and only 3 and 7 are supported. Calibrate a logistic model with location and category parameters apart.");
    }
  }

  private List<Integer> blockSizes(int blocks, int declared) {
    List<Integer> sizes = new ArrayList<>();
    long total = 0;
    while (sizes.size() < blocks) {
      lines.require("the sizes of its " + blocks + " blocks");
      for (String field : Fields.split(lines.line(), ' ')) {
        int size = lines.whole(field, "the size of a block");
        if (size < 1) {
          throw lines.fault("a block has " + size + " items.");
        }
        sizes.add(size);
        total += size;
      }
    }
    if (sizes.size() != blocks || total != declared) {
      throw lines.fault(
          "there are "
              + sizes.size()
              + " blocks with "
              + total
              + " items, but line 3 declares "
              + blocks
              + " with "
              + declared
              + ".");
    }
    return sizes;
  }

  private void readBlock(int size, boolean graded) {
    List<Item> block = new ArrayList<>();
    int categories = 0;
    while (block.size() < size) {
      lines.require("the last of the items that line 3 declares");
      int own = lines.categories(lines.columns(8, 13));
      if (categories != 0 && own != categories) {
        throw lines.fault(
            "this item has " + own + " categories, but its block has " + categories + ".");
      }
      categories = own;
      var item =
          new Item(
              lines.columns(13, 17),
              lines.number(),
              lines.fixedNumber(17, "the slope"),
              lines.fixedNumber(37, "the location"),
              lines.fixedNumber(57, "the guessing parameter"));
      if (categories > 2 && item.guessing != 0) {
        throw lines.refusal(
            "a polytomous item with guessing is not supported. Calibrate it without.");
      }
      block.add(item);
    }
    double[] offsets = categoryValues(categories, "a category parameter");
    if (offsets[graded ? categories - 1 : 0] != 0) {
      throw lines.fault(
          "under this model code the "
              + (graded ? "last" : "first")
              + " category parameter is 0, but here it is not.");
    }
    categoryValues(categories, "a category parameter's standard error");
    ResponseModel model =
        graded ? ResponseModel.GRADED_RESPONSE : ResponseModel.GENERALIZED_PARTIAL_CREDIT;
    for (Item item : block) {
      double[] steps = new double[categories - 1];
      for (int k = 0; k < steps.length; k++) {
        steps[k] = item.location - offsets[graded ? k : k + 1];
      }
      items.add(
          item.id,
          item.line,
          categories == 2
              ? ItemParameters.dichotomous(item.slope, steps[0], item.guessing, 1)
              : ItemParameters.of(model, item.slope, steps));
    }
  }

  private double[] categoryValues(int categories, String what) {
    lines.require(what);
    double[] values = new double[categories];
    for (int k = 0; k < categories; k++) {
      values[k] = lines.fixedNumber(10 * k, what);
    }
    if (!lines.columns(10 * categories, Integer.MAX_VALUE).isEmpty()) {
      throw lines.fault("this line has more than the " + categories + " values of its block.");
    }
    return values;
  }

  private static boolean isGroup(Lines lines) {
    return lines.line().strip().regionMatches(true, 0, "GROUP", 0, 5);
  }
}
