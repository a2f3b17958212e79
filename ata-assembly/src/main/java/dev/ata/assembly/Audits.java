package dev.ata.assembly;

import dev.ata.assembly.RuleDefinition.Kind;
import dev.ata.assembly.RuleDefinition.Limits;
import dev.ata.assembly.RuleDefinition.Members;
import dev.ata.input.SourceFile;
import dev.ata.problem.Coefficients;
import dev.ata.problem.FormGroup;
import dev.ata.problem.Forms;
import dev.ata.problem.Goal;
import dev.ata.problem.Problem;
import dev.ata.problem.Requirement;
import dev.ata.spec.Aim;
import dev.ata.spec.Level;
import dev.ata.spec.Measure;
import dev.ata.verify.Audit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.StringJoiner;

/** Puts a problem's requirements, and the verifier's account of them, in the terms of the API. */
final class Audits {
  private final Problem problem;
  private final List<Scope> eachForm;
  private final List<Scope> allForms;

  Audits(Problem problem) {
    this.problem = problem;
    List<Scope> scopes = new ArrayList<>();
    for (String form : problem.formNames()) {
      scopes.add(new Scope(form));
    }
    eachForm = List.copyOf(scopes);
    allForms = List.of(new Scope("all forms", problem.formNames()));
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
      RuleDefinition rule = audits.define(check.requirement());
      rules.add(
          new RuleAudit(rule, audits.readings(check.readings(), rule.scopes()), check.faults()));
    }
    List<EntryAudit> entries = new ArrayList<>();
    for (Audit.EntryValues values : audit.entries()) {
      Goal goal = values.goal();
      Goal.Entry entry = values.entry();
      entries.add(
          new EntryAudit(
              audits.define(entry.measure()),
              goal.aim(),
              finite(goal.aim() == Aim.TARGET ? entry.value() : Double.NaN),
              entry.weight(),
              goal.summed(),
              audits.readings(values.readings(), List.of())));
    }
    return new FormsAudit(
        assembly, forms, rules, entries, audit.objective(), audit.penalty(), source, warnings);
  }

  RuleDefinition define(Requirement requirement) {
    Members none = Members.of(Level.ITEM);
    if (requirement instanceof Requirement.Bounded rule) {
      return new RuleDefinition(
          rule.name(),
          Kind.valueOf(rule.origin().name()),
          scopes(rule.groups(), rule.across()),
          Optional.of(define(rule.measure())),
          new Limits(
              rule.min().amount(),
              rule.min().isShare(),
              rule.max().amount(),
              rule.max().isShare(),
              rule.softWeight()),
          Members.of(rule.measure().level()));
    } else if (requirement instanceof Requirement.Together rule) {
      return define(
          rule,
          Kind.TOGETHER,
          scopes(rule.groups(), false),
          Limits.NONE,
          Members.of(rule.level(), rule.members()));
    } else if (requirement instanceof Requirement.Enemies rule) {
      return define(
          rule,
          Kind.ENEMY_PAIRS,
          eachForm,
          Limits.NONE,
          new Members(Level.ITEM, new int[0], rule.pairs().length));
    } else if (requirement instanceof Requirement.Anchors rule) {
      return define(
          rule, Kind.ANCHORS, eachForm, Limits.NONE, Members.of(Level.ITEM, rule.items()));
    } else if (requirement instanceof Requirement.Usage rule) {
      return define(
          rule,
          Kind.USAGE,
          allForms,
          Limits.counts(rule.min(), rule.max()),
          Members.of(Level.ITEM, rule.items()));
    } else if (requirement instanceof Requirement.Overlap rule) {
      return define(rule, Kind.OVERLAP, allForms, Limits.counts(rule.min(), rule.max()), none);
    } else if (requirement instanceof Requirement.SetSizes rule) {
      return define(rule, Kind.SETS, eachForm, Limits.NONE, Members.of(Level.SET));
    }
    throw new AssertionError("No definition for " + requirement.name());
  }

  private static RuleDefinition define(
      Requirement rule, Kind kind, List<Scope> scopes, Limits limits, Members members) {
    return new RuleDefinition(rule.name(), kind, scopes, Optional.empty(), limits, members);
  }

  private MeasureDefinition define(Coefficients measure) {
    return new MeasureDefinition(
        measure.label(),
        Measure.Kind.valueOf(measure.kind().name()),
        finite(measure.theta()),
        measure.level() == Level.ITEM && measure.size() == problem.bank().size());
  }

  private List<Scope> scopes(List<Integer> groups, boolean across) {
    if (groups.size() == problem.groups().size()) {
      return across ? allForms : eachForm;
    }
    var name = new StringJoiner(" + ");
    List<Scope> scopes = new ArrayList<>();
    List<String> forms = new ArrayList<>();
    for (int index : groups) {
      FormGroup group = problem.groups().get(index);
      name.add(group.name());
      scopes.addAll(eachForm.subList(group.firstForm(), group.firstForm() + group.count()));
      forms.addAll(
          problem.formNames().subList(group.firstForm(), group.firstForm() + group.count()));
    }
    return across ? List.of(new Scope(name.toString(), forms)) : scopes;
  }

  private List<Reading> readings(List<Audit.Reading> readings, List<Scope> scopes) {
    List<Reading> named = new ArrayList<>(readings.size());
    for (Audit.Reading reading : readings) {
      Scope scope =
          reading.form() == Audit.ALL_FORMS ? scopes.get(0) : eachForm.get(reading.form());
      named.add(
          new Reading(
              scope,
              finite(reading.value()),
              finite(reading.min()),
              finite(reading.max()),
              reading.holds()));
    }
    return named;
  }

  static OptionalDouble finite(double value) {
    return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
  }
}
