/** How this project's backends load their native libraries. Not API. */
@NullMarked
package dev.ata.natives;

import org.jspecify.annotations.NullMarked;
