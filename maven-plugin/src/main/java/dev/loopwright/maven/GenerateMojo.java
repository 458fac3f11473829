package dev.loopwright.maven;

import java.io.File;
import javax.inject.Inject;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.apache.maven.project.MavenProject;
import org.sonatype.plexus.build.incremental.BuildContext;

/** Turns the project's programs into Java, and adds it to the sources to compile. */
@Mojo(
    name = "generate",
    defaultPhase = LifecyclePhase.GENERATE_SOURCES,
    requiresDependencyCollection = ResolutionScope.COMPILE,
    threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven sets the parameters.
public final class GenerateMojo extends AbstractGenerateMojo {
  /** The folder of the programs. Its subfolders give their packages. */
  @Parameter(defaultValue = "${project.basedir}/src/main/loopwright")
  private File sourceDirectory;

  /** The folder for the Java. */
  @Parameter(defaultValue = "${project.build.directory}/generated-sources/loopwright")
  private File outputDirectory;

  /** Called by Maven. */
  @Inject
  public GenerateMojo(BuildContext context) {
    super(context);
  }

  @Override
  Layout layout() {
    return new Layout(sourceDirectory.toPath(), outputDirectory.toPath(), false);
  }

  @Override
  void addSourceRoot(MavenProject project) {
    project.addCompileSourceRoot(outputDirectory.getPath());
  }
}
