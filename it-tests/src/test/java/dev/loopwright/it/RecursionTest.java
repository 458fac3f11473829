package dev.loopwright.it;

import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import java.io.IOException;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/**
 * The transpiler's classes form no cycle, but within the groups that {@code recursion.txt} lists.
 */
class RecursionTest {
  private static final Pattern UNCHECKED =
      Pattern.compile("dev\\.loopwright\\.(runtime|maven|tally)\\..*|.*\\.syntax\\.\\w+Visitor");

  @Test
  void onlyTheListedGroupsRecurse() throws IOException {
    Map<String, String> groups = groupsByClass();
    SliceAssignment byGroup =
        new SliceAssignment() {
          @Override
          public SliceIdentifier getIdentifierOf(JavaClass type) {
            String outermost = type.getName().replaceFirst("\\$.*", "");
            return !outermost.startsWith("dev.loopwright.")
                    || UNCHECKED.matcher(outermost).matches()
                ? SliceIdentifier.ignore()
                : SliceIdentifier.of(groups.getOrDefault(outermost, outermost));
          }

          @Override
          public String getDescription() {
            return "classes, and the listed groups";
          }
        };
    slices().assignedFrom(byGroup).should().beFreeOfCycles().check(ArchitectureTest.CLASSES);
  }

  private static Map<String, String> groupsByClass() throws IOException {
    Map<String, String> groups = new HashMap<>();
    for (String line : Files.readAllLines(Project.RESOURCES.resolve("recursion.txt"))) {
      String[] words = line.split(":? ", -1);
      for (int i = 1; i < words.length && !line.startsWith("#"); i++) {
        groups.put("dev.loopwright." + words[0] + "." + words[i], line);
      }
    }
    return groups;
  }
}
