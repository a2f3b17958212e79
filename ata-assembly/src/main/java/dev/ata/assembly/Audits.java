package dev.ata.assembly;

import dev.ata.assembly.RuleDefinition.Kind;
import dev.ata.input.SourceFile;
import dev.ata.problem.Forms;
import dev.ata.problem.Problem;
import dev.ata.problem.Requirement;
import dev.ata.problem.Scopes;
import dev.ata.verify.Audit;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** Puts a problem's requirements, and the verifier's account of them, in the terms of the API. */
final class Audits {
  private final Problem problem;
  private final IdentityHashMap<dev.ata.problem.Scope, Scope> named = new IdentityHashMap<>();
  private final IdentityHashMap<Scopes, List<Scope>> lists = new IdentityHashMap<>();

  Audits(Problem problem) {
    this.problem = problem;
  }

  static FormsAudit of(
      Assembly assembly,
      Forms forms,
      Audit audit,
      Optional<SourceFile> source,
      List<String> warnings) {
    var audits = new Audits(assembly.problem());
    List<RuleAudit> rules = new ArrayList<>();
    for (Audit.Check check : audit.checks()) {
      if (check.requirement() instanceof Requirement.Order && check.readings().isEmpty()) {
        continue; // It was not audited, and must not seem to hold.
      }
      RuleDefinition rule = audits.define(check.requirement());
      rules.add(new RuleAudit(rule, audits.readings(check.readings()), check.faults()));
    }
    List<EntryAudit> entries = new ArrayList<>();
    for (Audit.EntryValues values : audit.entries()) {
      var measure = new MeasureDefinition(values.entry().measure(), audits.problem.bank().size());
      entries.add(new EntryAudit(values, measure, audits.readings(values.readings())));
    }
    return new FormsAudit(
        assembly, forms, rules, entries, audit.objective(), audit.penalty(), source, warnings);
  }

  RuleDefinition define(Requirement requirement) {
    if (requirement instanceof Requirement.Bounded rule) {
      return define(rule, Kind.valueOf(rule.origin().name()), rule.scopes());
    } else if (requirement instanceof Requirement.Together rule) {
      return define(rule, Kind.TOGETHER, rule.scopes());
    } else if (requirement instanceof Requirement.Enemies rule) {
      return define(rule, Kind.ENEMY_PAIRS, rule.scopes());
    } else if (requirement instanceof Requirement.Anchors rule) {
      return define(rule, Kind.ANCHORS, rule.scopes());
    } else if (requirement instanceof Requirement.Usage rule) {
      return define(rule, Kind.USAGE, problem.layout().allForms());
    } else if (requirement instanceof Requirement.Overlap rule) {
      return define(rule, Kind.OVERLAP, problem.layout().allForms());
    } else if (requirement instanceof Requirement.SetSizes rule) {
      return define(rule, Kind.SETS, problem.layout().eachForm());
    } else if (requirement instanceof Requirement.Order rule) {
      return define(rule, Kind.ORDER, problem.layout().eachForm());
    }
    throw new AssertionError("No definition for " + requirement.name());
  }

  private RuleDefinition define(Requirement rule, Kind kind, Scopes scopes) {
    return new RuleDefinition(rule, kind, scopes(scopes), problem.bank().size());
  }

  private List<Scope> scopes(Scopes scopes) {
    List<Scope> list = lists.get(scopes);
    if (list == null) {
      list = new ArrayList<>();
      for (var scope : scopes) {
        list.add(scope(scope));
      }
      list = List.copyOf(list);
      lists.put(scopes, list);
    }
    return list;
  }

  private Scope scope(dev.ata.problem.Scope scope) {
    Scope known = named.get(scope);
    if (known == null) {
      List<String> forms = new ArrayList<>();
      for (int form : scope.forms()) {
        forms.add(problem.formNames().get(form));
      }
      known = scope.isForm() ? new Scope(scope.name()) : new Scope(scope.name(), forms);
      named.put(scope, known);
    }
    return known;
  }

  private List<Reading> readings(List<Audit.Reading> readings) {
    List<Reading> list = new ArrayList<>(readings.size());
    for (Audit.Reading reading : readings) {
      list.add(new Reading(scope(reading.scope()), reading));
    }
    return List.copyOf(list);
  }

  static OptionalDouble finite(double value) {
    return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
  }
}
