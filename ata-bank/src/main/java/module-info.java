/** Item banks: tables in every file format, and response models. */
@SuppressWarnings("module") // The targets of the qualified exports are built after this module.
module dev.ata.bank {
  requires com.google.common;
  requires de.siegmar.fastcsv;
  requires java.xml;
  requires org.apache.commons.compress;
  requires org.dhatim.fastexcel.reader;
  requires transitive org.jspecify;

  exports dev.ata.bank;
  exports dev.ata.input;

  // Not API.
  exports dev.ata.bank.irt to
      dev.ata.assembly,
      dev.ata.bench,
      dev.ata.cli;
  exports dev.ata.bank.items to
      dev.ata.assembly,
      dev.ata.bench,
      dev.ata.cli;
  exports dev.ata.bank.table to
      dev.ata.assembly,
      dev.ata.bench,
      dev.ata.cli;
  exports dev.ata.bank.text to
      dev.ata.assembly,
      dev.ata.bench,
      dev.ata.cli;
}
