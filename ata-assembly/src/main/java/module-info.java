/** Specifications, and the assembly and verification of forms. */
module dev.ata.assembly {
  requires com.google.common;
  requires de.siegmar.fastcsv;
  requires transitive dev.ata.bank;
  requires transitive dev.ata.model;
  requires org.snakeyaml.engine.v2;

  exports dev.ata.assembly;
  exports dev.ata.authoring.starter;
  exports dev.ata.authoring.testdesign;
  exports dev.ata.compare;
  exports dev.ata.spec;
}
