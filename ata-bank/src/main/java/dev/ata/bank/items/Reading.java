package dev.ata.bank.items;

import dev.ata.bank.irt.ItemResponse;

/** What an item's parameter cells amount to: a response model, or a {@link Flaw}. */
sealed interface Reading permits Reading.Valid, Flaw {
  /** Parameters that make a model. */
  record Valid(ItemResponse response) implements Reading {}
}
