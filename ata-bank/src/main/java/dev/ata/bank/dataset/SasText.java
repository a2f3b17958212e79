package dev.ata.bank.dataset;

import dev.ata.input.Location;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Decodes the padded text of a SAS file, and warns once if it has to guess. */
final class SasText {
  /** SAS's numbers for encodings with Java's names, besides the two series in {@link #charset}. */
  private static final String ENCODINGS =
      " 20=UTF-8 39=x-iso-8859-11 40=ISO-8859-15 41=IBM437 42=IBM850 43=IBM852 44=IBM857"
          + " 45=IBM00858 46=IBM862 47=IBM864 48=IBM865 49=IBM866 50=IBM869 51=x-IBM874"
          + " 52=x-IBM921 53=x-IBM922 54=x-IBM1129 56=x-IBM737 57=IBM775 58=IBM860 59=IBM863"
          + " 69=x-MacRoman 70=x-MacArabic 71=x-MacHebrew 72=x-MacGreek 73=x-MacThai"
          + " 75=x-MacTurkish 76=x-MacUkraine 118=x-windows-950 119=x-EUC-TW 123=Big5"
          + " 125=GB18030 126=GBK 128=x-IBM1381 134=EUC-JP 136=x-IBM949 137=x-IBM942"
          + " 138=windows-31j 140=EUC-KR 141=x-windows-949 142=x-IBM949 163=x-MacIceland"
          + " 167=ISO-2022-JP 168=ISO-2022-KR 169=ISO-2022-CN 205=GB18030 242=ISO-8859-13"
          + " 245=x-MacCroatian 246=x-MacCyrillic 247=x-MacRomania 248=x-SJIS_0213 ";

  private final @Nullable Charset declared;
  private final String file;
  private final Consumer<String> warnings;
  private boolean warned;

  /** Takes SAS's number for the encoding, or 0 if the file declares none. */
  SasText(int encoding, String file, Consumer<String> warnings) {
    this.declared = charset(encoding);
    this.file = file;
    this.warnings = warnings;
  }

  private static @Nullable Charset charset(int code) {
    String name;
    int entry = ENCODINGS.indexOf(" " + code + "=");
    if (entry >= 0) {
      name =
          ENCODINGS.substring(ENCODINGS.indexOf('=', entry) + 1, ENCODINGS.indexOf(' ', entry + 1));
    } else if (code >= 29 && code <= 37) {
      name = "ISO-8859-" + (code - 28);
    } else if (code >= 60 && code <= 68) {
      name = "windows-" + (1190 + code);
    } else {
      return null;
    }
    return Charset.isSupported(name) ? Charset.forName(name) : null;
  }

  String name(Bytes bytes) {
    bytes.require(bytes.length() <= 256, "a name is too long");
    String name = decode(bytes.toArray(), 0, bytes.length(), 0).trim();
    bytes.require(!name.isEmpty(), "a name is blank");
    return name;
  }

  String decode(byte[] row, int offset, int width, int observation) {
    int length = width;
    while (length > 0 && (row[offset + length - 1] == ' ' || row[offset + length - 1] == 0)) {
      length--;
    }
    String text =
        new String(row, offset, length, declared == null ? StandardCharsets.UTF_8 : declared);
    if (text.indexOf('\uFFFD') < 0) {
      return text;
    }
    if (!warned) {
      warned = true;
      String cause =
          declared == null
              ? "the file names no known encoding, and text that is not UTF-8 was read as Windows-1252. If letters look wrong, write the dataset in UTF-8."
              : "some text is not valid "
                  + declared
                  + ", so letters are lost. Check that the variable is long enough for its values.";
      warnings.accept(new Location(file, observation).prefix(cause));
    }
    return declared == null
        ? new String(row, offset, length, Charset.forName("windows-1252"))
        : text;
  }
}
