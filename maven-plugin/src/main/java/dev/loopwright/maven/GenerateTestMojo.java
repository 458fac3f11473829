package dev.loopwright.maven;

import java.io.File;
import javax.inject.Inject;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.apache.maven.project.MavenProject;
import org.sonatype.plexus.build.incremental.BuildContext;

/** Turns the project's test programs into Java, and adds it to the test sources to compile. */
@Mojo(
    name = "generate-test",
    defaultPhase = LifecyclePhase.GENERATE_TEST_SOURCES,
    requiresDependencyCollection = ResolutionScope.TEST,
    threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven sets the parameters.
public final class GenerateTestMojo extends AbstractGenerateMojo {
  /** The folder of the test programs. Its subfolders give their packages. */
  @Parameter(defaultValue = "${project.basedir}/src/test/loopwright")
  private File sourceDirectory;

  /** The folder for the Java. */
  @Parameter(defaultValue = "${project.build.directory}/generated-test-sources/loopwright")
  private File outputDirectory;

  /** Whether the build leaves out compiling tests, and so this goal too. */
  @Parameter(property = "maven.test.skip", defaultValue = "false")
  private boolean skipTestSources;

  /** Called by Maven. */
  @Inject
  public GenerateTestMojo(BuildContext context) {
    super(context);
  }

  @Override
  boolean isSkipped() {
    return skipTestSources || super.isSkipped();
  }

  @Override
  Layout layout() {
    return new Layout(sourceDirectory.toPath(), outputDirectory.toPath(), true);
  }

  @Override
  void addSourceRoot(MavenProject project) {
    project.addTestCompileSourceRoot(outputDirectory.getPath());
  }
}
