package dev.ata.bank.dataset;

import dev.ata.input.Location;
import java.util.List;

/** A SAS dataset whose variables are known. Every fault in it is an {@code InputException}. */
public interface Dataset {
  /** Takes the observations that are not deleted, in order. */
  interface RowVisitor {
    /** Takes an observation's number, counted from 1 as SAS does, and its cells. */
    void visit(int observation, String[] cells);
  }

  /** Returns the place of the whole dataset, for messages. */
  Location location();

  /** Returns the names of the variables in order. */
  List<String> names();

  /** Streams the observations. A missing value is an empty cell. */
  void read(RowVisitor visitor);
}
