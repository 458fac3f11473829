package dev.loopwright.maven;

import java.nio.file.Path;

/** Where a goal reads and writes, and whether only tests use what it makes. */
record Layout(Path sources, Path output, boolean forTests) {}
