package dev.ata.bank.items;

import dev.ata.input.Location;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Where a bank is and what its columns mean: the {@code bank} section of a specification.
 *
 * @param files the item files, joined on the id; the first gives the order of the items
 * @param sheet the sheet to read from a workbook
 * @param id the column of item ids; null for the row names, or else the row numbers
 * @param set the column whose shared values make sets
 * @param setFile a file of set attributes, keyed by the set column
 * @param enemies the columns that list each item's enemies or, in the set file, each set's
 * @param fill the value for missing cells, by column
 * @param lists the columns whose cells hold several values
 * @param irt the columns of item response parameters
 * @param calibration a calibration program's output, in place of {@code irt}
 * @param locations where each key was written, such as {@code id}, {@code irt.b} or {@code
 *     fill.COLUMN}
 */
public record BankSource(
    List<Path> files,
    @Nullable String sheet,
    @Nullable String id,
    @Nullable String set,
    @Nullable Path setFile,
    List<String> enemies,
    Map<String, String> fill,
    List<String> lists,
    @Nullable IrtColumns irt,
    @Nullable CalibrationSource calibration,
    Map<String, Location> locations) {

  /** Copies the collections. */
  public BankSource {
    files = List.copyOf(files);
    fill = Collections.unmodifiableMap(new LinkedHashMap<>(fill));
    enemies = List.copyOf(enemies);
    lists = List.copyOf(lists);
    locations = Map.copyOf(locations);
  }

  /** Returns where a key was written, or else the key that encloses it, or else no location. */
  public Location location(String key) {
    Location location = locations.get(key);
    if (location != null) {
      return location;
    }
    int dot = key.lastIndexOf('.');
    return dot < 0 ? Location.NONE : location(key.substring(0, dot));
  }
}
