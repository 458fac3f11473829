package dev.loopwright.maven;

import dev.loopwright.api.Batch;
import dev.loopwright.api.Options;
import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;
import org.sonatype.plexus.build.incremental.BuildContext;

/**
 * The parameters and steps that both goals share. Every build transpiles every program and compares
 * the result with what is there, so no change of an include, a setting or a version can be missed.
 */
@SuppressWarnings("NullAway.Init") // Maven sets the parameters.
abstract class AbstractGenerateMojo extends AbstractMojo {
  /** Ant-style patterns of the programs to take. Default: all with a dialect's extension. */
  @Parameter private List<String> includes = new ArrayList<>();

  /** Ant-style patterns of the programs to leave out. */
  @Parameter private List<String> excludes = new ArrayList<>();

  /** The encoding of programs that have no byte-order mark. Default: detected for each file. */
  @Parameter(property = "loopwright.encoding")
  private @Nullable String encoding;

  /** Further folders to search for a file that a program includes or imports. */
  @Parameter(property = "loopwright.includePath")
  private List<File> includePath = new ArrayList<>();

  /** The dialect of every program, whatever its extension. Default: by extension. */
  @Parameter(property = "loopwright.dialect")
  private @Nullable String dialect;

  /** The package of the source folder itself. Default: the unnamed package. */
  @Parameter(property = "loopwright.packageName")
  private @Nullable String packageName;

  /** Whether the default integer is a Java long, in a dialect that leaves the choice. */
  @Parameter(property = "loopwright.int64", defaultValue = "false")
  private boolean int64;

  /** Whether a warning about a program fails the build. */
  @Parameter(property = "loopwright.treatWarningsAsErrors", defaultValue = "false")
  private boolean treatWarningsAsErrors;

  /** Whether to generate nothing. The Java of an earlier build is still compiled. */
  @Parameter(property = "loopwright.skip", defaultValue = "false")
  private boolean skip;

  @Parameter(defaultValue = "${project}", readonly = true, required = true)
  private MavenProject project;

  @Parameter(defaultValue = "${mojoExecution}", readonly = true, required = true)
  private MojoExecution execution;

  private final BuildContext context;

  AbstractGenerateMojo(BuildContext context) {
    this.context = context;
  }

  abstract Layout layout();

  abstract void addSourceRoot(MavenProject project);

  boolean isSkipped() {
    return skip;
  }

  @Override
  public final void execute() throws MojoExecutionException, MojoFailureException {
    addSourceRoot(project);
    if (isSkipped()) {
      getLog().info("Skipping the generation of Java");
    } else if (mayHaveChanged()) {
      try {
        generate(layout());
      } catch (IOException e) {
        throw new MojoExecutionException("Cannot update " + layout().output() + ": " + e, e);
      }
    }
  }

  /** Only an IDE knows that nothing has; it calls after every save of any file. */
  private boolean mayHaveChanged() {
    return !context.isIncremental()
        || context.hasDelta(project.getFile())
        || context.hasDelta(layout().sources().toFile())
        || includePath.stream().anyMatch(context::hasDelta)
        || new Watched(context, owner()).mayHaveChanged()
        || !Files.isDirectory(layout().output());
  }

  private void generate(Layout layout)
      throws IOException, MojoExecutionException, MojoFailureException {
    Path base = project.getBasedir().toPath();
    SourceFolder folder = new SourceFolder(base, layout.sources(), includes, excludes);
    Batch batch = folder.transpile(options());
    new Watched(context, owner()).replaceWith(batch);
    new Report(getLog(), context, treatWarningsAsErrors).check(batch);

    List<JavaFile> files = batch.programs().stream().map(JavaFile::of).toList();
    RuntimeDependency runtime =
        new RuntimeDependency(execution.getMojoDescriptor().getPluginDescriptor().getVersion());
    runtime.check(files, project.getArtifacts(), layout.forTests()).ifPresent(getLog()::warn);

    OutputFolder.Changes changes = new OutputFolder(base, layout.output(), owner()).update(files);
    LineTables.of(project, layout.forTests()).write(owner(), batch.programs());
    changes.touched().forEach(file -> context.refresh(file.toFile()));
    for (Path file : changes.abandoned()) {
      getLog().warn(file + " has no source any more, but was edited, so it stays");
    }
    if (files.isEmpty() && changes.removed().isEmpty()) {
      getLog().info("No programs in " + layout.sources());
    } else {
      int written = changes.written().size();
      String counts = written + " written, " + (files.size() - written) + " unchanged, ";
      getLog().info(counts + changes.removed().size() + " removed in " + layout.output());
    }
  }

  private String owner() {
    return execution.getGoal() + "@" + execution.getExecutionId();
  }

  private Options options() throws MojoFailureException {
    Options options =
        Options.defaults()
            .withSetupWarnings(true)
            .withInt64(int64)
            .withIncludePath(includePath.stream().map(File::toPath).toList());
    if (encoding != null) {
      options = options.withEncoding(charset(encoding));
    }
    try {
      options = dialect == null ? options : options.withDialect(dialect);
      return packageName == null ? options : options.withPackageName(packageName);
    } catch (IllegalArgumentException e) {
      throw new MojoFailureException(e.getMessage(), e);
    }
  }

  private static Charset charset(String name) throws MojoFailureException {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new MojoFailureException("there is no encoding `" + name + "`", e);
    }
  }
}
