/** The adaptive service over HTTP. Start at {@link dev.ata.server.CatServer}. */
@NullMarked
package dev.ata.server;

import org.jspecify.annotations.NullMarked;
