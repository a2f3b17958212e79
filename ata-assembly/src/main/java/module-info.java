/** Specifications, and the assembly and verification of forms. */
@SuppressWarnings("module") // The target of the qualified exports is built after this module.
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
  exports dev.ata.forms to
      dev.ata.adaptive;
  exports dev.ata.formulation to
      dev.ata.adaptive;
  exports dev.ata.problem to
      dev.ata.adaptive;
  exports dev.ata.problem.binding to
      dev.ata.adaptive;
  exports dev.ata.problem.order to
      dev.ata.adaptive;
  exports dev.ata.search to
      dev.ata.adaptive;
  exports dev.ata.verify to
      dev.ata.adaptive;
}
