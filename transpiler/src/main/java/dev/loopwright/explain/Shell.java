package dev.loopwright.explain;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What is around the content of a page.
 *
 * @param root the way to the top of the site, whose script and style it uses; null for a page that
 *     holds its own
 * @param links the other pages that its header leads to
 */
record Shell(@Nullable String root, List<Link> links) {
  static final Shell ALONE = new Shell(null, List.of());
  static final String SCRIPT = "loopwright.js";
  static final String STYLE = "loopwright.css";
  static final String GENERATOR = "<meta name=\"generator\" content=\"Loopwright\">";

  /** A link to a page, given by its path from the top of the site. */
  record Link(String text, String page) {}

  Html open(String title) {
    String policy =
        root == null
            ? "style-src 'unsafe-inline'; script-src 'sha256-"
                + Assets.hash(Assets.pageScript())
                + "'"
            : "style-src 'self' file: 'unsafe-inline'; script-src 'self' file:";
    Html html = new Html().trusted("<!DOCTYPE html>\n").open("html", "lang", "en").open("head");
    html.open("meta", "charset", "utf-8").trusted(GENERATOR);
    html.open(
        "meta",
        "http-equiv",
        "Content-Security-Policy",
        "content",
        "default-src 'none'; " + policy);
    html.open("meta", "name", "viewport", "content", "width=device-width, initial-scale=1");
    html.element("title", title);
    if (root == null) {
      html.open("style").trusted(Assets.style()).close("style");
    } else {
      html.open("link", "rel", "stylesheet", "href", root + STYLE);
    }
    html.close("head").open("body");
    if (!links.isEmpty()) {
      html.open("nav");
      links.forEach(link -> write(link, html));
      html.close("nav");
    }
    return html;
  }

  void write(Link link, Html html) {
    String path =
        URLEncoder.encode(link.page(), StandardCharsets.UTF_8)
            .replace("+", "%20")
            .replace("%2F", "/");
    html.element("a", link.text(), "href", root + path);
  }

  String close(Html html) {
    if (root == null) {
      html.open("script").trusted(Assets.pageScript());
    } else {
      html.open("script", "src", root + SCRIPT);
    }
    return html.close("script").close("body").close("html") + "\n";
  }
}
