/** A read-only view of an item bank: its items, columns and response curves. */
@NullMarked
package dev.ata.bank;

import org.jspecify.annotations.NullMarked;
