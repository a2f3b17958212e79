package dev.ata.bank.items;

import dev.ata.bank.irt.ItemResponse;
import dev.ata.bank.table.Column;
import dev.ata.bank.table.Table;
import dev.ata.bank.text.InputFile;
import dev.ata.input.InputException;
import dev.ata.input.Location;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An item bank. Immutable. Items count from 0 in the order of the first file, and sets in the order
 * of their first items.
 */
public final class Bank {
  private final Table items;
  private final IdIndex ids;
  private final ItemSets sets;
  private final Table setTable;
  private final long[] enemyPairs;
  private final @Nullable Calibration calibration;
  private final List<InputFile> inputs;

  Bank(
      Table items,
      IdIndex ids,
      ItemSets sets,
      Table setTable,
      long[] enemyPairs,
      @Nullable Calibration calibration,
      List<InputFile> inputs) {
    this.items = items;
    this.ids = ids;
    this.sets = sets;
    this.setTable = setTable;
    this.enemyPairs = enemyPairs;
    this.calibration = calibration;
    this.inputs = List.copyOf(inputs);
  }

  /** Returns the number of items. */
  public int size() {
    return items.rowCount();
  }

  /** Returns an item's id as it was written. */
  public String id(int item) {
    return ids.column().text(item);
  }

  /** Returns the item with exactly this id, or -1. */
  public int indexOf(String id) {
    return ids.exact(id);
  }

  /**
   * Returns the item with this id, allowing for what a spreadsheet does to ids that look like
   * numbers: {@code 7} and {@code 7.0} find {@code 007} if no other id is that number. Else -1.
   */
  public int indexOfRespelled(String id) {
    return ids.respelled(id);
  }

  /** Returns the column of {@link #items} that holds the ids. */
  public Column idColumn() {
    return ids.column();
  }

  /**
   * Returns one row per item: the files joined on the id, then the set file's columns whose names
   * are free, with the fill values in place.
   */
  public Table items() {
    return items;
  }

  /** Returns the number of sets. */
  public int setCount() {
    return sets.count();
  }

  /** Returns an item's set, or -1 if it stands alone. */
  public int setOf(int item) {
    return sets.setOf(item);
  }

  /** Returns a set's id as it was written. */
  public String setId(int set) {
    return setTable.columns().get(0).text(set);
  }

  /** Returns a new array of a set's items in bank order. */
  public int[] setItems(int set) {
    return sets.items(set);
  }

  /**
   * Returns one row per set: its id, the set file's columns, and the item columns that are constant
   * within every set.
   */
  public Table sets() {
    return setTable;
  }

  /** Returns a new, sorted array of the pairs of enemies, each once with its lower item first. */
  public int[][] enemyPairs() {
    return Enemies.unpack(enemyPairs);
  }

  /** Returns whether the bank names columns of item response parameters. */
  public boolean hasIrt() {
    return calibration != null;
  }

  /** Returns the constant D that multiplies every slope; 1 without item response parameters. */
  public double irtScale() {
    return calibration == null ? 1 : calibration.scale();
  }

  /**
   * Returns an item's response model, or null if its parameters are blank or not valid. That is no
   * error until something needs them, because an excluded item may lack them.
   */
  public @Nullable ItemResponse response(int item) {
    return calibration == null ? null : calibration.response(item);
  }

  /**
   * Returns the error to throw for an item whose {@link #response} is null.
   *
   * @param neededBy what needs the parameters, such as {@code the objective}
   */
  public InputException responseProblem(int item, String neededBy) {
    if (calibration == null) {
      return new InputException(
          Location.NONE,
          neededBy + " needs item response parameters. Name their columns under bank.irt.");
    }
    return calibration.flaw(item).toException(item, id(item), neededBy);
  }

  /** Returns the files that were read: the item files in order, then any set file. */
  public List<InputFile> inputs() {
    return inputs;
  }
}
