package dev.ata.bank.items;

import dev.ata.bank.BankColumn;
import dev.ata.bank.ItemBank;
import dev.ata.bank.irt.ItemResponse;
import dev.ata.bank.table.Column;
import dev.ata.bank.table.Table;
import dev.ata.bank.text.InputFile;
import dev.ata.input.InputException;
import dev.ata.input.Location;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An item bank. Immutable. Items count from 0 in the order of the first file, and sets in the order
 * of their first items.
 */
public final class Bank implements ItemBank {
  private final Table items;
  private final IdIndex ids;
  private final ItemSets sets;
  private final Table setTable;
  private final long[] enemyPairs;
  private final long[] enemySets;
  private final @Nullable Calibration calibration;
  private final List<InputFile> inputs;

  Bank(
      Table items,
      IdIndex ids,
      ItemSets sets,
      Table setTable,
      long[] enemyPairs,
      long[] enemySets,
      @Nullable Calibration calibration,
      List<InputFile> inputs) {
    this.items = items;
    this.ids = ids;
    this.sets = sets;
    this.setTable = setTable;
    this.enemyPairs = enemyPairs;
    this.enemySets = enemySets;
    this.calibration = calibration;
    this.inputs = List.copyOf(inputs);
  }

  @Override
  public int size() {
    return items.rowCount();
  }

  @Override
  public String id(int item) {
    return ids.column().text(item);
  }

  @Override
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

  @Override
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

  @Override
  public List<BankColumn> columns() {
    return List.copyOf(items.columns());
  }

  @Override
  public Optional<BankColumn> column(String name) {
    return Optional.ofNullable(items.find(name).orElse(null));
  }

  @Override
  public Optional<BankColumn> columnOfSets(String name) {
    return Optional.ofNullable(setTable.find(name).orElse(null));
  }

  /** Returns the number of sets. */
  @Override
  public int setCount() {
    return sets.count();
  }

  @Override
  public int setOf(int item) {
    return sets.setOf(item);
  }

  @Override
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

  /** As {@link #enemyPairs}, for the pairs of sets of which no form has items of both. */
  public int[][] enemySets() {
    return Enemies.unpack(enemySets);
  }

  @Override
  public boolean hasIrt() {
    return calibration != null;
  }

  @Override
  public double irtScale() {
    return calibration == null ? 1 : calibration.scale();
  }

  /**
   * Returns an item's response model, or null if its parameters are blank or not valid. That is no
   * error until something needs them, because an excluded item may lack them.
   */
  @Override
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
    Flaw flaw = calibration.flaw(item);
    if (flaw.equals(Flaw.ofAbsentItem(flaw.column()))) {
      return new InputException(
          ids.column().location(item),
          "item "
              + id(item)
              + " has no parameters in "
              + flaw.column().headerLocation().file()
              + ", and "
              + neededBy
              + " needs them. Correct its id or exclude the item.");
    }
    return flaw.toException(item, id(item), neededBy);
  }

  /**
   * Returns the files that were read: the item files, then any set file, calibration and history.
   */
  public List<InputFile> inputs() {
    return inputs;
  }
}
