package dev.ata.problem.binding;

import dev.ata.bank.text.InputFile;
import dev.ata.problem.Forms;
import dev.ata.problem.Problem;
import dev.ata.spec.yaml.SpecReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A synthetic bank of eight items, small enough to work every expected value out by reading it. */
public final class SmallBank {
  private static final String ITEMS =
      """
      ID,CASE,TOPIC,TAGS,TIME,B,ENEMY,GAPS,SEQ
      i1,,1,a;b,10,0,i2,1,T10
      i2,,1,a,20,0.5,,,T2
      i3,S1,2,b,30,-1,,3,T9
      i4,,2,c,40,1,,fast,
      i5,S1,10,c,50,0,,5,T1
      i6,S2,10,a,60,0,,6,T3
      i7,S2,1,b,70,2,,7,T4
      i8,S2,2,,80,,,8,T5
      """;
  private static final String SETS =
      """
      CASE,KIND,LEAST,WORDS
      S1,lab,1,100
      S2,image,2,300
      """;
  private static final String BANK =
      "bank: {file: bank.csv, id: ID, set: CASE, set_file: sets.csv, enemies: ENEMY,"
          + " lists: [TAGS], irt: {model: rasch, b: B}}\n";

  private final Path directory;
  private final List<String> warnings = new ArrayList<>();

  public SmallBank(Path directory) {
    this.directory = directory;
    write("bank.csv", ITEMS);
    write("sets.csv", SETS);
  }

  /** Binds a specification whose first line is this bank, and whose other lines are given. */
  public Problem bind(String... lines) {
    warnings.clear();
    Path spec = write("spec.yaml", BANK + String.join("\n", lines));
    return Problems.load(SpecReader.read(InputFile.read(spec)), warnings::add);
  }

  public List<String> warnings() {
    return warnings;
  }

  /** Forms from the digits of their items' ids: {@code "135"} has i1, i3 and i5. */
  public static Forms forms(String... forms) {
    return new Forms(
        Arrays.stream(forms)
            .map(form -> form.chars().map(digit -> digit - '1').toArray())
            .toArray(int[][]::new));
  }

  private Path write(String name, String text) {
    try {
      return Files.writeString(directory.resolve(name), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
