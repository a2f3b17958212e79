/**
 * Item banks: items, their sets, their enemies and their response models.
 *
 * <p>Not API: anything here may change in any release.
 */
@NullMarked
package dev.ata.bank.items;

import org.jspecify.annotations.NullMarked;
