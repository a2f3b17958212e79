package dev.ata.report.workbook;

import dev.ata.assembly.FormsTable;
import dev.ata.bank.BankColumn;
import dev.ata.bank.ItemBank;
import dev.ata.report.content.FormLayout;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.dhatim.fastexcel.Worksheet;

/** The sheets that list the forms' items. They all have the same columns, types and widths. */
final class FormSheets {
  private static final int FROZEN_COLUMNS = 2;

  private final List<String> header;
  private final List<Field> fields = new ArrayList<>();

  private record Field(BankColumn column, boolean holdsQuantities, int longest) {}

  FormSheets(FormLayout layout, FormsTable forms) {
    ItemBank bank = layout.bank();
    List<String> names = forms.sheetHeader();
    header = names.subList(0, Math.min(names.size(), Worksheet.MAX_COLS));
    List<BankColumn> columns = new ArrayList<>(bank.columns());
    columns.remove(bank.idColumn());
    columns.add(0, bank.idColumn());
    int[] shown = itemsOn(forms, layout.formCount(), bank.size());
    var types = new ColumnTypes(layout, shown);
    for (int place = 1; place < header.size(); place++) {
      BankColumn column = columns.get(place - 1);
      int longest = header.get(place).length();
      for (int item : shown) {
        longest = Math.max(longest, column.text(item).length());
      }
      fields.add(new Field(column, types.holdsQuantities(column), longest));
    }
  }

  /** Fills a sheet and sends it on, so that only one form is in memory at a time. */
  void write(Worksheet sheet, int[] items) throws IOException {
    Cells.header(sheet, 0, header, FROZEN_COLUMNS);
    Cells.fit(sheet, 0, header.get(0).length());
    for (int place = 1; place < header.size(); place++) {
      Cells.fit(sheet, place, fields.get(place - 1).longest());
    }
    for (int position = 1; position <= items.length; position++) {
      writeRow(sheet, position, items[position - 1]);
    }
    sheet.finish();
  }

  private void writeRow(Worksheet sheet, int position, int item) {
    Cells.number(sheet, position, 0, position);
    int place = 1;
    for (Field field : fields) {
      BankColumn column = field.column();
      if (field.holdsQuantities()
          && (Double.isFinite(column.number(item)) || column.isMissing(item))) {
        Cells.number(sheet, position, place, column.number(item));
      } else {
        Cells.text(sheet, position, place, column.text(item));
      }
      place++;
    }
  }

  private static int[] itemsOn(FormsTable forms, int formCount, int bankSize) {
    boolean[] seen = new boolean[bankSize];
    int[] items = new int[bankSize];
    int count = 0;
    for (int form = 0; form < formCount; form++) {
      for (int item : forms.items(form)) {
        if (!seen[item]) {
          seen[item] = true;
          items[count++] = item;
        }
      }
    }
    return Arrays.copyOf(items, count);
  }
}
