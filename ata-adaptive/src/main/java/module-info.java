/** Tests that are assembled while they are taken, and their simulation. */
module dev.ata.adaptive {
  requires transitive dev.ata.assembly;

  exports dev.ata.adaptive;
}
