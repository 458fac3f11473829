package dev.loopwright.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.descriptor.MojoDescriptor;
import org.apache.maven.plugin.descriptor.PluginDescriptor;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.ReflectionUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sonatype.plexus.build.incremental.DefaultBuildContext;

/** Incremental builds, against a stand-in for m2e's build context. */
class IdeBuildTest {
  @TempDir private Path base;
  private final Ide ide = new Ide();

  private static final class Ide extends DefaultBuildContext {
    private final Map<String, Object> values = new HashMap<>();
    private final Set<Path> changed = new HashSet<>();
    private final Set<Path> marked = new HashSet<>();
    private final Set<Path> refreshed = new HashSet<>();

    @Override
    public boolean isIncremental() {
      return true;
    }

    @Override
    public boolean hasDelta(File file) {
      return changed.stream().anyMatch(path -> path.startsWith(file.toPath()));
    }

    @Override
    public Object getValue(String key) {
      return values.get(key);
    }

    @Override
    public void setValue(String key, Object value) {
      values.put(key, value);
    }

    @Override
    public void refresh(File file) {
      refreshed.add(file.toPath());
    }

    @Override
    public void addMessage(
        File file, int line, int column, String message, int severity, Throwable cause) {
      marked.add(file.toPath());
    }

    @Override
    public void removeMessages(File file) {
      marked.remove(file.toPath());
    }
  }

  private Path save(String name, String text) throws IOException {
    Path file = base.resolve(name);
    Files.createDirectories(file.getParent());
    ide.changed.add(file);
    return Files.writeString(file, text);
  }

  private void build() throws Exception {
    MavenProject project = new MavenProject();
    project.setFile(base.resolve("pom.xml").toFile());
    project.getBuild().setDirectory(new File(project.getBasedir(), "target").getPath());
    MojoDescriptor goal = new MojoDescriptor();
    goal.setPluginDescriptor(new PluginDescriptor());
    GenerateMojo mojo = new GenerateMojo(ide);
    Map<String, Object> parameters =
        Map.of(
            "project",
            project,
            "execution",
            new MojoExecution(goal, "default"),
            "sourceDirectory",
            base.resolve("src").toFile(),
            "outputDirectory",
            base.resolve("out").toFile());
    for (var each : parameters.entrySet()) {
      ReflectionUtils.setVariableValueInObject(mojo, each.getKey(), each.getValue());
    }
    ide.refreshed.clear();
    try {
      mojo.execute();
    } finally {
      ide.changed.clear();
    }
  }

  @Test
  void seesAnEditedIncludeOutsideTheSourceFolder() throws Exception {
    save("src/main.mmi", "#include \"../lib/part.mmi\"\n");
    save("lib/part.mmi", "output \"first\";\n");
    build();
    save("lib/part.mmi", "output \"second\";\n");
    build();
    assertThat(base.resolve("out/Main.java")).content().contains("second");
  }

  @Test
  void seesAMissingIncludeAppear() throws Exception {
    Files.createDirectories(base.resolve("out"));
    Path main = save("src/main.mmi", "#include \"../lib/part.mmi\"\n");
    assertThatThrownBy(this::build).isInstanceOf(MojoFailureException.class);
    assertThat(ide.marked).containsExactly(main);
    save("lib/part.mmi", "output \"found\";\n");
    build();
    assertThat(ide.marked).isEmpty();
  }

  @Test
  void takesTheMarkerOffAFileThatIsNoLongerIncluded() throws Exception {
    save("src/main.mmi", "#include \"../lib/part.mmi\"\n");
    Path part = save("lib/part.mmi", "output nothing;\n");
    assertThatThrownBy(this::build).isInstanceOf(MojoFailureException.class);
    assertThat(ide.marked).containsExactly(part);
    save("src/main.mmi", "output \"alone\";\n");
    build();
    assertThat(ide.marked).isEmpty();
  }

  @Test
  void refreshesAllThatItWritesAndNothingAfterAnUnrelatedEdit() throws Exception {
    save("src/main.mmi", "output \"hello\";\n");
    build();
    assertThat(ide.refreshed)
        .containsExactlyInAnyOrder(
            base.resolve("out/Main.java"), base.resolve("out/" + Ledger.FILE_NAME));
    save("notes.txt", "");
    build();
    assertThat(ide.refreshed).isEmpty();
  }
}
