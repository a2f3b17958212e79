/** Sees only what ata exports. */
module example.adaptive {
  requires dev.ata.adaptive;
  requires dev.ata.bank;
  requires dev.ata.server;
  requires java.net.http;
}
