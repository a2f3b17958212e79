/** Item banks: tables in every file format, and response models. */
@SuppressWarnings("module") // The target of the qualified exports is built after this module.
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
  exports dev.ata.bank.calibration to
      dev.ata.assembly;
  exports dev.ata.bank.irt to
      dev.ata.adaptive,
      dev.ata.assembly;
  exports dev.ata.bank.items to
      dev.ata.adaptive,
      dev.ata.assembly;
  exports dev.ata.bank.table to
      dev.ata.adaptive,
      dev.ata.assembly;
  exports dev.ata.bank.text to
      dev.ata.adaptive,
      dev.ata.assembly;
}
