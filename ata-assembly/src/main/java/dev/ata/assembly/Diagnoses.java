package dev.ata.assembly;

import dev.ata.problem.supply.Balance.Side;
import java.util.List;
import java.util.Optional;

/** Puts the diagnoser's answers in the terms of the API. */
final class Diagnoses {
  private Diagnoses() {}

  static Diagnosis diagnosis(dev.ata.diagnosis.Diagnosis found) {
    return new Diagnosis(
        balances(found.shortages()),
        found.conflict(),
        found.minimal(),
        found.repairs().stream().map(Diagnoses::repair).toList(),
        found.cutShort());
  }

  static Inventory inventory(dev.ata.diagnosis.Inventory found) {
    List<Balance> balances = balances(found.balances());
    return new Inventory(
        balances,
        found.balances().size() - balances.size(),
        found.information().stream().map(Diagnoses::range).toList());
  }

  static Capacity capacity(dev.ata.diagnosis.Capacity found) {
    return new Capacity(
        found.reached(),
        found.upperBound(),
        found.ceiling(),
        found.oneMore().map(Diagnoses::repair),
        found.cutShort());
  }

  static Attempt attempt(Assembly assembly, dev.ata.diagnosis.Attempt found) {
    return new Attempt(
        NamedForms.of(assembly.problem(), found.forms()),
        Audits.of(assembly, found.forms(), found.audit(), Optional.empty(), List.of()));
  }

  private static List<Balance> balances(List<dev.ata.problem.supply.Balance> found) {
    return found.stream().filter(each -> each.side() != Side.NONE).map(Diagnoses::balance).toList();
  }

  private static Balance balance(dev.ata.problem.supply.Balance found) {
    return new Balance(
        found.rule(),
        found.side() == Side.MIN,
        Balance.Unit.valueOf(
            found.unit() == dev.ata.problem.supply.Balance.Unit.NONE
                ? "VALUE"
                : found.unit().name()),
        found.demand(),
        found.supply(),
        found.tightness(),
        found.isSoft(),
        found.isShort(),
        found.sentence());
  }

  private static Inventory.InformationRange range(dev.ata.diagnosis.Inventory.Information found) {
    return new Inventory.InformationRange(
        found.group().isEmpty() ? Optional.empty() : Optional.of(found.group()),
        found.theta(),
        found.lowest(),
        found.typical(),
        found.highest(),
        found.underRules());
  }

  private static Repair repair(dev.ata.diagnosis.Repair found) {
    Repair.Kind kind =
        switch (found.kind()) {
          case CHANGE_RULES -> Repair.Kind.CHANGE_RULES;
          case FEWER_FORMS -> Repair.Kind.FEWER_FORMS;
          case WRITE_ITEMS -> Repair.Kind.WRITE_ITEMS;
        };
    return new Repair(
        kind,
        found.summary(),
        found.repaired().formNames(),
        found.changes().stream().map(Diagnoses::change).toList(),
        found.newItems().stream()
            .map(each -> new Repair.NewItems(each.count(), each.like(), each.counted()))
            .toList());
  }

  private static Repair.Change change(dev.ata.diagnosis.Repair.Change found) {
    Repair.Edit edit =
        switch (found.key()) {
          case MIN -> Repair.Edit.MIN;
          case MAX -> Repair.Edit.MAX;
          case EQUALS -> Repair.Edit.EQUALS;
          case REMOVE -> Repair.Edit.REMOVE;
        };
    return new Repair.Change(
        found.rule(),
        edit,
        Audits.finite(found.from()),
        Audits.finite(found.to()),
        found.isShare());
  }
}
