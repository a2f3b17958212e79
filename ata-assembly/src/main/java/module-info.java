/** Specifications, and the assembly and verification of forms. */
@SuppressWarnings("module") // The targets of the qualified exports are built after this module.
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

  // Not API.
  exports dev.ata.problem.binding to
      dev.ata.bench,
      dev.ata.cli;
  exports dev.ata.diagnosis to
      dev.ata.bench,
      dev.ata.cli;
  exports dev.ata.forms to
      dev.ata.bench,
      dev.ata.cli;
  exports dev.ata.formulation to
      dev.ata.bench,
      dev.ata.cli;
  exports dev.ata.problem to
      dev.ata.bench,
      dev.ata.cli;
  exports dev.ata.search to
      dev.ata.bench,
      dev.ata.cli;
  exports dev.ata.problem.supply to
      dev.ata.bench,
      dev.ata.cli;
  exports dev.ata.verify to
      dev.ata.bench,
      dev.ata.cli;
  exports dev.ata.spec.yaml to
      dev.ata.bench,
      dev.ata.cli;
}
