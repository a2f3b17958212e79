/**
 * Reading users' text: files, encodings, numbers and near misses.
 *
 * <p>Not API: anything here may change in any release.
 */
@NullMarked
package dev.ata.bank.text;

import org.jspecify.annotations.NullMarked;
