package dev.loopwright.pipeline;

/**
 * What the Java is for.
 *
 * @param packageName empty for the unnamed package
 * @param standalone whether it is only run through {@code main}, and never called from other Java
 */
public record Target(String packageName, boolean standalone) {}
