/**
 * Item response models: information and expected score at an ability.
 *
 * <p>Not API: anything here may change in any release.
 */
@NullMarked
package dev.ata.bank.irt;

import org.jspecify.annotations.NullMarked;
