/** Results as plain text, JSON, a workbook and HTML. */
@SuppressWarnings("module") // The target of the qualified export is built after this module.
module dev.ata.report {
  requires com.fasterxml.jackson.core;
  requires transitive dev.ata.adaptive;
  requires transitive dev.ata.assembly;
  requires java.xml;
  requires org.dhatim.fastexcel;

  exports dev.ata.report;

  // Not API: the benchmarks draw their page and their tables with these.
  exports dev.ata.report.text to
      dev.ata.bench;
  exports dev.ata.report.html to
      dev.ata.bench;
}
