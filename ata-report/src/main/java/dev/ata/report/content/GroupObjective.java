package dev.ata.report.content;

import dev.ata.assembly.GroupResult;
import dev.ata.assembly.Result;
import dev.ata.spec.Group;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/**
 * The objective of a group, a module or some paths, and its bound.
 *
 * @param name as it reads within a sentence
 */
public record GroupObjective(String name, OptionalDouble objective, OptionalDouble bound) {
  /**
   * One for each that has an objective. The paths under the top-level objective have one together.
   */
  static List<GroupObjective> of(FormLayout layout, Result result) {
    List<GroupObjective> all = new ArrayList<>();
    List<Group> definitions = layout.definitions();
    int modules = result.assembly().spec().groups().size();
    List<String> inheriting = new ArrayList<>();
    GroupResult shared = null;
    int index = 0;
    for (GroupResult group : result.groups()) {
      Group definition = definitions.get(index);
      boolean isPath = index++ >= modules;
      if (group.objective().isEmpty()) {
        continue;
      }
      if (isPath && definition.objective().isEmpty()) {
        inheriting.addAll(definition.formNames());
        shared = group;
      } else {
        all.add(
            new GroupObjective(
                (isPath ? "path " : layout.isOfPanels() ? "module " : "") + group.name(),
                group.objective(),
                group.bound()));
      }
    }
    if (shared != null) {
      all.add(
          new GroupObjective(
              inheriting.size() == layout.paths().orElseThrow().formCount()
                  ? "all paths"
                  : "the other paths",
              shared.objective(),
              shared.bound()));
    }
    return all;
  }
}
