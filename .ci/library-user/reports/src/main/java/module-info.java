/** Sees only what ata exports. */
module example.reports {
  requires dev.ata.report;
}
