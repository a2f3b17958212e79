package dev.ata.model.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Files as people and other tools write them. */
class ForeignFilesTest {
  static final String LP =
      """
      \\* A synthetic model *\\
      MAXIMISE
       gain: 3x + 2.5e0 y[a-1] - z
         + x + 7 \\ a comment
      s.t.
       x + y[a-1] =< 4
       band: -2 <= x - z + 1 <= 8
       3 >= z
       max: 2 x > -1e30
      Bounds
       -inf <= z <= 5
       x <= 1e30
       2 <= w
       v Free
      Gen
       x
      Bin
       b
      Semi-Continuous
      End
      """;

  static final String FIXED =
      """
      * A synthetic model
      NAME          two words
      OBJSENSE MAX
      ROWS
       N  gain
       L  at most
       G  g
       E  up
       E  down
       N  spare
      COLUMNS
          MARKER                 'MARKER'                 'INTORG'
          col a     gain      1.5            at most   1
                    g         2D0
          MARKER                 'MARKER'                 'INTEND'
          b         up        1              down      -.5
          c         spare     1
          d         gain      0
          e         gain      0
          f         gain      0
      RHS
                    gain      -7             at most   4
                    g         1              up        2
      RANGES
          R         at most   -3             g         2
          R         up        1              down      -1
      BOUNDS
       UP B         b         -1
       BV B         c
       LI B         d         -2
       UI B         d         3
       MI B         e
       FX B         f         2.5
      ENDATA
      """;

  private static final String SMALL = "NAME\nROWS\n N o\n L r\nCOLUMNS\n x o 1 r 1\n";

  @TempDir Path folder;

  private String read(String name, byte[] bytes) throws IOException {
    return Samples.describe(ModelFiles.read(Files.write(folder.resolve(name), bytes)).build());
  }

  private String read(String name, String text) throws IOException {
    return read(name, text.getBytes(StandardCharsets.UTF_8));
  }

  @Test
  void lp() throws IOException {
    assertThat(read("a.lp", LP))
        .isEqualTo(
            """
        model MAXIMIZE 7.0
        [x, 0.0, Infinity, true, 4.0]
        [y[a-1], 0.0, Infinity, false, 2.5]
        [z, -Infinity, 5.0, false, -1.0]
        [w, 2.0, Infinity, false, 0.0]
        [v, -Infinity, Infinity, false, 0.0]
        [b, 0.0, 1.0, true, 0.0]
        R1: -Infinity to 4.0 1.0*0 1.0*1
        band: -3.0 to 7.0 1.0*0 -1.0*2
        R3: -Infinity to 3.0 1.0*2
        max: -Infinity to Infinity 2.0*0""");
  }

  @Test
  void objectivesAreRankedByPriorityAndBlendedByWeight() throws IOException {
    String text =
        "Minimize multi-objectives\n a: Priority=1 Weight=-2\n x\n b: Priority=2\n y\n c: Priority=2 Weight=3 AbsTol=1e-06\n x\nEnd";
    assertThat(read("a.lp", text))
        .isEqualTo(
            """
        model MINIMIZE 0.0
        [x, 0.0, Infinity, false, 3.0]
        [y, 0.0, Infinity, false, 1.0]
        then MAXIMIZE 0.0
        2.0*0""");
    refused("a.lp", text.replace("1e-06", "2"), 6, "tolerances");
    refused("a.lp", "Min\n x\nst\n x = 1 -> y <= 2\nEnd", 4, "not binary");
  }

  @Test
  void fixedMps() throws IOException {
    assertThat(read("a.mps", FIXED))
        .isEqualTo(
            """
        two words MAXIMIZE 7.0
        [col a, 0.0, 1.0, true, 1.5]
        [b, -Infinity, -1.0, false, 0.0]
        [c, 0.0, 1.0, true, 0.0]
        [d, -2.0, 3.0, true, 0.0]
        [e, -Infinity, Infinity, false, 0.0]
        [f, 2.5, 2.5, false, 0.0]
        at most: 1.0 to 4.0 1.0*0
        g: 1.0 to 3.0 2.0*0
        up: 2.0 to 3.0 1.0*1
        down: -1.0 to 0.0 -0.5*1
        spare: -Infinity to Infinity 1.0*2""");
  }

  @Test
  void howAFileWasSavedMakesNoDifference() throws IOException {
    for (var file :
        Map.of("a.lp", LP.replace("band", "bänd"), "a.mps", FIXED.replace("spare", "späre"))
            .entrySet()) {
      String text = file.getValue();
      assertThat(
              List.of(
                  read(file.getKey(), "\ufeff" + text.replace("\n", "\r\n")),
                  read(file.getKey(), text.strip()),
                  read(file.getKey(), text.getBytes(StandardCharsets.ISO_8859_1)),
                  read(file.getKey(), ("\ufeff" + text).getBytes(StandardCharsets.UTF_16LE))))
          .containsOnly(read(file.getKey(), text));
    }
  }

  @Test
  void refusalsGiveTheLineAndTheCause() {
    refused("a.lp", "/* comment */\nmax: 3x;\n", 1, "lp_solve");
    refused("a.lp", "\nmax: 3x + 2y;\nc1: x <= 4;\n", 2, "lp_solve");
    refused("a.lp", "Min\n x + [ x ^ 2 ] / 2\nEnd", 2, "quadratic");
    refused("a.lp", "Min\n x\nst\n x * y <= 1\nEnd", 4, "quadratic");
    refused("a.lp", "Min\n x\nSOS\n s: S1:: x:1\nEnd", 4, "SOS");
    refused("a.lp", "Min\n x\nsemi-continuous\n x\nEnd", 4, "semi-continuous");
    refused("a.lp", "Min\n x\nst\n x >= 2 y\nEnd", 4, "variables on the left");
    refused("a.lp", "Min\n x\nst\n x y >= 2\nEnd", 4, "Join terms");
    refused("a.lp", "Min\n x\nst\n 1e999 x >= 2\nEnd", 4, "finite");
    refused("a.lp", "Min\n x\nst\n x >= 2\n", 4, "cut short");
    refused("a.mps", SMALL, 6, "cut short");
    refused("a.mps", SMALL + " y q 1\nENDATA", 7, "no row \"q\"");
    refused("a.mps", SMALL + " y r 1,5\nENDATA", 7, "not a number");
    refused("a.mps", SMALL + "BOUNDS\n SC B x 4\nENDATA", 8, "semi-continuous");
    refused("a.mps", SMALL + "SOS\n S1 SOS s 1\nENDATA", 8, "SOS");
    refused("a.mps", SMALL + "QUADOBJ\n x x 1\nENDATA", 8, "quadratic");
    refused("a.mps", SMALL + "RHS\n A r 1\n B r 2\nENDATA", 9, "Keep one");
    refused("a.mps", FIXED.replace("2.5", "2.x"), 33, "not a number");
  }

  @Test
  void aCompressedFileThatIsCutShortIsRefused() throws IOException {
    Path file = folder.resolve("a.lp.gz");
    ModelFiles.write(Samples.wild(3), file, ModelFiles.Names.ANONYMOUS);
    byte[] bytes = Files.readAllBytes(file);
    for (int length = 0; length < bytes.length; length++) {
      byte[] part = Arrays.copyOf(bytes, length);
      assertThatThrownBy(() -> read("a.lp.gz", part)).isInstanceOf(ModelFileException.class);
    }
  }

  @Test
  void aDollarStartsACommentInEverySection() throws IOException {
    String plain =
        SMALL
            + " y o 2\n z r 0\nRHS\n S r 3\nRANGES\n r 1\nBOUNDS\n UP B x 2\n FR B y\n MI z\nENDATA\n";
    for (String comment : List.of(" $ empty column", "\t$", " $note 7", " $ r 5 'MARKER'")) {
      assertThat(read("a.mps", "NAME\n" + plain.substring(5).replace("\n", comment + "\n")))
          .as(comment)
          .isEqualTo(read("a.mps", plain));
    }
    assertThat(read("a.mps", plain.replace("\n", "\n$ x r 9\n $\n")))
        .isEqualTo(read("a.mps", plain));
    assertThat(
            read("a.mps", FIXED.replace("spare     1", "spare     1              $ empty column")))
        .isEqualTo(read("a.mps", FIXED));
  }

  @Test
  void namesMayBeginWithADollar() throws IOException {
    String free =
        "NAME\nROWS\n N @o\n L @r $ why\nCOLUMNS\n @x @o 1 @r 2 $ why\n @y @r 1 $ why\nRHS\n @S @o 1 @r 3\nRANGES\n @o 0 @r 1\nBOUNDS\n UP @B @x 2\n FR @B @y $ why\nENDATA\n";
    assertThat(read("a.mps", free.replace('@', '$')))
        .isEqualTo(read("a.mps", free).replace('@', '$'));
    assertThat(read("a.mps", SMALL + " $ r 4\nENDATA")).contains("[$, ");
    assertThat(read("a.mps", FIXED.replace("down", "$own")))
        .isEqualTo(read("a.mps", FIXED).replace("down", "$own"));
    refused("a.mps", free.replace("@r 2", "@q 2").replace('@', '$'), 6, "no row \"$q\"");
  }

  @Test
  void contentGivesTheFormatWhereTheNameDoesNot() throws IOException {
    for (String text : List.of(LP, FIXED, SMALL + "ENDATA", "\n\nmin x\nst\n x >= 1\nend")) {
      String expected = read(text.contains("ROWS") ? "a.mps" : "a.lp", text);
      var packed = new ByteArrayOutputStream();
      try (var stream = new GZIPOutputStream(packed)) {
        stream.write(text.getBytes(StandardCharsets.UTF_8));
      }
      assertThat(
              List.of(
                  read("model", text),
                  read("a.yaml", "\ufeff" + text.replace("\n", "\r\n")),
                  read("a.txt", text.getBytes(StandardCharsets.UTF_16)),
                  read("a.gz", packed.toByteArray())))
          .containsOnly(expected);
    }
    refused("a.txt", "max: 3x + 2y;\nc1: x <= 4;\n", 1, "lp_solve");
    for (String text :
        List.of(
            "",
            "# Minimize\nbank: b",
            "---\n",
            "name: x",
            "name  : x",
            "maximize:\n",
            "max : 3",
            "{bank: b}",
            "NAME,B\n",
            "\0\1")) {
      assertThat(ModelFormat.detect(Files.writeString(folder.resolve("other"), text)))
          .as(text)
          .isEmpty();
    }
    assertThatThrownBy(() -> read("other", "bank: b")).hasMessageContaining("nor does the content");
  }

  private void refused(String name, String text, int line, String cause) {
    assertThatThrownBy(() -> read(name, text))
        .isInstanceOf(ModelFileException.class)
        .hasMessageContaining(name + ":" + line + ": ")
        .hasMessageContaining(cause);
  }
}
