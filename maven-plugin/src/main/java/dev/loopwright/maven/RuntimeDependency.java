package dev.loopwright.maven;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.plugin.MojoFailureException;

/** The runtime library, in the version that this plugin's Java is written against. */
record RuntimeDependency(String version) {
  private static final String GROUP = "dev.loopwright";
  private static final String ARTIFACT = "loopwright-runtime";

  /**
   * Fails if a file uses the runtime and javac will not find it.
   *
   * @param classPath the project's dependencies in the goal's scope
   * @return a warning, if the project has another version
   */
  Optional<String> check(List<JavaFile> files, Collection<Artifact> classPath, boolean forTests)
      throws MojoFailureException {
    Optional<JavaFile> user =
        files.stream().filter(file -> file.text().contains(GROUP + ".runtime.")).findFirst();
    if (user.isEmpty()) {
      return Optional.empty();
    }
    for (Artifact artifact : classPath) {
      if (artifact.getGroupId().equals(GROUP) && artifact.getArtifactId().equals(ARTIFACT)) {
        String found = artifact.getBaseVersion();
        return found.equals(version)
            ? Optional.empty()
            : Optional.of(ARTIFACT + " is version " + found + ", but the Java is for " + version);
      }
    }
    throw new MojoFailureException(
        "The Java of "
            + user.get().source()
            + " needs Loopwright's runtime. Add this to the <dependencies> of the pom.xml:\n"
            + xml(forTests));
  }

  private String xml(boolean forTests) {
    return "<dependency>\n"
        + ("  <groupId>" + GROUP + "</groupId>\n")
        + ("  <artifactId>" + ARTIFACT + "</artifactId>\n")
        + ("  <version>" + version + "</version>\n")
        + (forTests ? "  <scope>test</scope>\n" : "")
        + "</dependency>\n";
  }
}
