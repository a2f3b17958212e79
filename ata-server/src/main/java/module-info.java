/** Adaptive tests over HTTP, in the REST binding of 1EdTech's CAT service. */
module dev.ata.server {
  requires com.fasterxml.jackson.core;
  requires transitive dev.ata.adaptive;
  requires org.eclipse.jetty.server;

  exports dev.ata.server;
}
