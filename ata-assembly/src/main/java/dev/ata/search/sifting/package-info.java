/** Solves linear programs with very many columns on a few of them at a time. */
@NullMarked
package dev.ata.search.sifting;

import org.jspecify.annotations.NullMarked;
