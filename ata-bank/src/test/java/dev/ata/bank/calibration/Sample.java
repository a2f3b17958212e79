package dev.ata.bank.calibration;

import dev.ata.bank.table.Column;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** A small synthetic file of each layout, and the table that it stands for. */
enum Sample {
  FLEXMIRT(
      CalibrationFormat.FLEXMIRT,
      """
      1\t1\t1\t1\t1\t2\t0.0\t1.0\t2.0
      1\t2\t1\t1\t2\t3\t1.0\t-3.0\t2.0
      1\t3\t1\t1\t3\t3\t0\t1.0\t0.0\t2.0\t0\t0.5\t1.0
      0\tGroup1\t1\t1\t0\t0.0\t1.0
      """,
      "1 3pl a=2 b=-0.5 c=0.5; 2 grm a=2 b1=-0.5 b2=1.5; 3 gpcm a=2 b1=-0.75 b2=0.25"),
  IRTPRO(
      CalibrationFormat.IRTPRO,
      """
      1\t1\t1\t2\t2.0\t1.0\t0.0\t-0.5\t0.5
      2\t1\t2\t3\t2.0\t1.0\t-3.0\t-0.5\t1.5
      3\t1\t3\t3\t1\t2.0\t0\t1.0\t0.0\t0\t0.5\t1.0\t0\t2\t4\t0\t1.5\t1\t-0.25\t0\t0.5\t-0.5
      Group1\t1\t0\t0.0\t1.0
      """,
      FLEXMIRT.expected),
  BILOG(
      CalibrationFormat.BILOG,
      "Title\n\n   1   2\n   2\n"
          + "00000007TEST0001"
          + fixed(1, 0.1, 2, 0.1, -0.5, 0.1, 0.5, 0.1, 0.25, 0.1, 0, 0, 0)
          + "   11\n"
          + "Q2      TEST0001"
          + fixed(-1, 0.1, 1, 0.1, 1, 0.1, 1, 0.1, 0, 0, 0, 0, 0)
          + "   21\n",
      "00000007 3pl a=2 b=-0.5 c=0.25; Q2 2pl a=1 b=1"),
  PARSCALE(
      CalibrationFormat.PARSCALE,
      "\n\nTEST        2    3    7    0    1\n    1    2\nGROUP 01\n"
          + "BLOCK       20001"
          + fixed(2, 0.1, 1, 0.1, 0.25, 0.1)
          + "\n"
          + fixed(0, 0)
          + "\n"
          + fixed(0, 0)
          + "\n"
          + "BLOCK       30002"
          + fixed(1.5, 0.1, 1, 0.1, 0, 0)
          + "\n"
          + "BLOCK       30003"
          + fixed(0.5, 0.1, 0, 0.1, 0, 0)
          + "\n"
          + fixed(0, 0.5, -0.5)
          + "\n"
          + fixed(0, 0.1, 0.1)
          + "\n",
      "0001 3pl a=2 b=1 c=0.25; 0002 gpcm a=1.5 b1=0.5 b2=1.5; 0003 gpcm a=0.5 b1=-0.5 b2=0.5"),
  WINSTEPS_FIXED(
      CalibrationFormat.WINSTEPS,
      """
      ; ITEM  Synthetic
      ;ENTRY MEASURE ST G NAME
           1    -.50  1 A Item 1
      ;    2 9999.00 -3 A Item 2
      ;    4    5.25  0 A Item 4
      """,
      "Item 1 rasch b=-0.5; Item 4 rasch b=5.25"),
  WINSTEPS_CSV(
      CalibrationFormat.WINSTEPS,
      """
      ; ITEM  Synthetic
      ;ENTRY,MEASURE,STATUS,GROUPING,NAME
      1,-.50,1,"A","Item 1"
      ;2,9999.00,-3,"A","Item 2"
      ;4,5.25,0,"A","Item 4"
      """,
      WINSTEPS_FIXED.expected),
  MIRT(
      CalibrationFormat.MIRT,
      """
      "","a1","d","g","u","d1","d2","ak0","ak1","ak2","d0"
      "Q1",2,1,0.25,0.75,NA,NA,NA,NA,NA,NA
      "Q2",2,NA,NA,NA,1,-3,NA,NA,NA,NA
      "Q3",2,NA,NA,NA,1.5,1,0,1,2,0
      """,
      "Q1 4pl a=2 b=-0.5 c=0.25 d=0.75; Q2 grm a=2 b1=-0.5 b2=1.5; Q3 gpcm a=2 b1=-0.75 b2=0.25"),
  IRTQ(
      CalibrationFormat.IRTQ,
      """
      "","id","cats","model","par.1","par.2","par.3"
      "1","Q1",2,"1PLM",1.5,-0.5,0.2
      "2","Q2",3,"GPCM",2,1,-1
      """,
      "Q1 1pl a=1.5 b=-0.5; Q2 gpcm a=2 b1=1 b2=-1"),
  SAS(
      CalibrationFormat.SAS,
      """
      Item,Parameter,Estimate,StdErr,Probt
      Q1,Difficulty,-0.5,0.1,<.0001
      Q1,Slope,1.5,0.1,<.0001
      Q2,Threshold 1,-1,0.1,0.01
      Q2,Threshold 2,1,0.1,0.01
      Q2,Slope,2,0.1,0.01
      """,
      "Q1 2pl a=1.5 b=-0.5; Q2 grm a=2 b1=-1 b2=1");

  final CalibrationFormat format;
  final String text;
  final String expected;

  Sample(CalibrationFormat format, String text, String expected) {
    this.format = format;
    this.text = text;
    this.expected = expected;
  }

  /** Returns each row's id and model, and its other cells that are not blank. */
  static String describe(CalibrationFile file) {
    List<String> rows = new ArrayList<>();
    List<Column> columns = file.table().columns();
    for (int row = 0; row < file.table().rowCount(); row++) {
      var text = new StringBuilder(columns.get(0).text(row) + " " + columns.get(1).text(row));
      for (Column column : columns.subList(2, columns.size())) {
        if (!column.text(row).isEmpty()) {
          text.append(' ').append(column.name()).append('=').append(column.text(row));
        }
      }
      rows.add(text.toString());
    }
    return String.join("; ", rows);
  }

  private static String fixed(double... values) {
    var text = new StringBuilder();
    for (double value : values) {
      text.append(String.format(Locale.ROOT, "%10.5f", value));
    }
    return text.toString();
  }
}
