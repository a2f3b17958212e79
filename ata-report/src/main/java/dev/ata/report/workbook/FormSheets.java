package dev.ata.report.workbook;

import dev.ata.assembly.Form;
import dev.ata.assembly.FormsTable;
import dev.ata.assembly.Result;
import dev.ata.assembly.StandIn;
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

  /** The tint of an item that a revision added. */
  private static final String ADDED = "FDF5E1";

  private final Result result;

  /** The columns of stand-ins and their objectives, which follow the frozen ones. */
  private final int standInColumns;

  private final List<String> header;
  private final List<Field> fields = new ArrayList<>();

  private record Field(BankColumn column, boolean holdsQuantities, int longest) {}

  FormSheets(FormLayout layout, FormsTable forms, Result result) {
    this.result = result;
    ItemBank bank = layout.bank();
    List<String> own = forms.sheetHeader();
    List<String> added = new ArrayList<>();
    for (int rank = 1;
        result.standIns().isPresent() && rank <= result.standIns().get().count();
        rank++) {
      added.add(Cells.unusedName("stand-in " + rank, own));
      if (result.objective().isPresent()) {
        added.add(Cells.unusedName("objective " + rank, own));
      }
    }
    standInColumns = added.size();
    List<String> names = own.subList(0, Math.min(own.size(), Worksheet.MAX_COLS - standInColumns));
    header = new ArrayList<>(names);
    header.addAll(FROZEN_COLUMNS, added);
    List<BankColumn> columns = new ArrayList<>(bank.columns());
    columns.remove(bank.idColumn());
    columns.add(0, bank.idColumn());
    int[] shown = itemsOn(forms, layout.formCount(), bank.size());
    var types = new ColumnTypes(layout, shown);
    for (int place = 1; place < names.size(); place++) {
      BankColumn column = columns.get(place - 1);
      int longest = names.get(place).length();
      for (int item : shown) {
        longest = Math.max(longest, column.text(item).length());
      }
      fields.add(new Field(column, types.holdsQuantities(column), longest));
    }
  }

  /** Fills a sheet and sends it on, so that only one form is in memory at a time. */
  void write(Worksheet sheet, int form, int[] items) throws IOException {
    Cells.header(sheet, 0, header, FROZEN_COLUMNS);
    Cells.fit(sheet, 0, header.get(0).length());
    for (int field = 0; field < fields.size(); field++) {
      Cells.fit(sheet, placeOf(field), fields.get(field).longest());
    }
    for (int place = FROZEN_COLUMNS; place < FROZEN_COLUMNS + standInColumns; place++) {
      Cells.fit(sheet, place, Math.max(header.get(place).length(), fields.get(0).longest()));
    }
    for (int position = 1; position <= items.length; position++) {
      writeRow(sheet, position, items[position - 1]);
    }
    if (standInColumns > 0) {
      writeStandIns(sheet, result.forms().get(form));
    }
    if (result.changes().isPresent()) {
      for (String id : result.changes().get().forms().get(form).added()) {
        sheet.style(result.forms().get(form).items().indexOf(id) + 1, 1).fillColor(ADDED).set();
      }
    }
    sheet.finish();
  }

  private int placeOf(int field) {
    return field == 0 ? 1 : field + 1 + standInColumns;
  }

  private void writeStandIns(Worksheet sheet, Form form) {
    for (int position = 1; position <= form.items().size(); position++) {
      int place = FROZEN_COLUMNS;
      for (StandIn standIn :
          result.standIns().orElseThrow().of(form.name(), form.items().get(position - 1))) {
        Cells.text(sheet, position, place++, String.join(";", standIn.items()));
        if (standIn.objective().isPresent()) {
          Cells.number(sheet, position, place++, standIn.objective().getAsDouble());
        }
      }
    }
  }

  private void writeRow(Worksheet sheet, int position, int item) {
    Cells.number(sheet, position, 0, position);
    for (int index = 0; index < fields.size(); index++) {
      Field field = fields.get(index);
      int place = placeOf(index);
      BankColumn column = field.column();
      if (field.holdsQuantities()
          && (Double.isFinite(column.number(item)) || column.isMissing(item))) {
        Cells.number(sheet, position, place, column.number(item));
      } else {
        Cells.text(sheet, position, place, column.text(item));
      }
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
