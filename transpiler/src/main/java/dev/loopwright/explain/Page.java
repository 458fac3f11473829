package dev.loopwright.explain;

import dev.loopwright.explain.trace.Trace;
import dev.loopwright.support.Escapes;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The one-file page. It reads well without its script, which adds pointing and stepping. */
record Page(Listing listing, @Nullable Trace trace) {
  String render() {
    String script = resource("page.js");
    String policy =
        "default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-" + hash(script) + "'";
    Html html = new Html().trusted("<!DOCTYPE html>\n").open("html", "lang", "en").open("head");
    html.open("meta", "charset", "utf-8");
    html.open("meta", "http-equiv", "Content-Security-Policy", "content", policy);
    html.open("meta", "name", "viewport", "content", "width=device-width, initial-scale=1");
    html.element("title", listing.sourceName + " as Java");
    html.open("style").trusted(resource("page.css")).close("style").close("head").open("body");
    header(html);
    html.open("main");
    new PageListing(listing, html).write();
    if (trace != null) {
      new PageTrace(listing, trace, html).writeTables();
    }
    html.close("main");
    if (trace != null) {
      new PageTrace(listing, trace, html).writeStepper();
    }
    html.open("script", "type", "application/json", "id", "java-text");
    html.trusted(Escapes.json(listing.javaText)).close("script");
    html.open("script").trusted(script).close("script");
    return html.close("body").close("html") + "\n";
  }

  private void header(Html html) {
    html.open("header").open("h1").text(listing.sourceName).element("span", " as Java").close("h1");
    String keys = trace == null ? "" : ", ← → to step";
    html.element("p", "Point at a line to find its counterpart. ↑ ↓ to move" + keys + ".");
    html.element("button", "Light / dark", "id", "theme");
    html.element("button", "Copy the Java", "id", "copy", "aria-live", "polite").close("header");
  }

  private static String resource(String name) {
    try (InputStream in = Objects.requireNonNull(Page.class.getResourceAsStream(name))) {
      // A browser hashes the script with LF line ends.
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r", "");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String hash(String script) {
    try {
      byte[] bytes = script.getBytes(StandardCharsets.UTF_8);
      return Base64.getEncoder().encodeToString(MessageDigest.getInstance("SHA-256").digest(bytes));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java has SHA-256", e);
    }
  }
}
