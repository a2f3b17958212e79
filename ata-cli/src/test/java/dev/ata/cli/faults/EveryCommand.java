package dev.ata.cli.faults;

import dev.ata.cli.Invocation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Locale;

/** Runs the commands in one JVM, and leaves their files and what they print in the folder "out". */
final class EveryCommand {
  private EveryCommand() {}

  public static void main(String[] arguments) throws IOException {
    Files.createDirectory(Path.of("out"));
    Files.writeString(Path.of("language"), Locale.getDefault().getLanguage());
    Files.writeString(
        Path.of("small.yaml"),
        """
        bank: {file: small.csv, id: ID, irt: {model: 2PL, a: INCLINE, b: DIFF}}
        forms: 2
        length: 2
        rules: [{name: ITEM TIME, mean: TIME, min: 1000.5}, {count: 'KIND IN ["I"]', min: 50%}]
        objective: {minimize: [{information: 0.5}]}
        """);
    Files.writeString(
        Path.of("small.csv"),
        """
        ID,KIND,INCLINE,DIFF,TIME,CTT_DIFF
        a,I,1.1,0.25,1200.5,0.5
        b,I,0.7,-1.5,1900.25,0.75
        c,i,1.3,0.75,1100.5,0.25
        d,I,0.9,1.25,800.5,0.35
        e,i,1.7,-0.25,1500.5,0.65
        """);
    Files.writeString(Path.of("pool.csv"), "ID,MODEL,PAR1,PAR2\na,2PL,1.5,0.5\nb,2PL,0.75,-0.5\n");
    Files.writeString(Path.of("attributes.csv"), "ID,TIME\na,1.5\nb,2.5\n");
    Files.writeString(
        Path.of("constraints.csv"),
        "TYPE,WHAT,CONDITION,LB,UB\nNUMBER,ITEM,,1,1\nINCLUDE,ITEM,TIME > 1.75,,\n");

    run("init bank.csv --out out/init.yaml");
    run(
        "import TESTDESIGN --pool pool.csv --attributes attributes.csv --constraints constraints.csv --theta=-0.5,1.5 --out out/import.yaml");
    run("export endless.yaml --out out/model.lp");
    run("export small.yaml --out out/MODEL.MPS");
    run("inventory small.yaml --threads 1");
    run("capacity small.yaml --threads 1");
    run("assemble easy.yaml --threads 1 --out out/auto");
    run("assemble small.yaml --threads 1 --strategy DIRECT --abs-gap 0.00001 --out out/direct");
    run(
        "revise small.yaml out/direct/forms.csv --tolerance 0.5 --stand-ins 2 --threads 1 --out out/revised");
    run("check small.yaml out/direct/forms.xlsx");
    run("check small.yaml out/direct/forms.csv --out out/check");
    run("compare out/MODEL.MPS --backends scip,cbc --out out/compare");
  }

  private static void run(String line) throws IOException {
    String[] words = line.split(" ", -1);
    Invocation run = Invocation.ata((Object[]) words);
    if (run.exit() != 0) {
      throw new IllegalStateException(line + ": " + run.err());
    }
    Files.writeString(
        Path.of("out", words[0] + ".txt"),
        run.out(),
        StandardOpenOption.CREATE,
        StandardOpenOption.APPEND);
  }
}
