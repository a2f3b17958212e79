/** Results as plain text, JSON, a workbook and HTML. */
module dev.ata.report {
  requires com.fasterxml.jackson.core;
  requires transitive dev.ata.assembly;
  requires java.xml;
  requires org.dhatim.fastexcel;

  exports dev.ata.report;
}
