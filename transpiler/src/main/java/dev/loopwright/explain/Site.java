package dev.loopwright.explain;

import dev.loopwright.explain.Lesson.Heading;
import dev.loopwright.explain.Shell.Link;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** A static site of lessons: an index, a page for each program, and namesakes side by side. */
public final class Site {
  public static final String INDEX = "index.html";

  private final Heading heading;
  private final Map<String, Lesson> lessons =
      new TreeMap<>(
          Comparator.comparing(Site::inNaturalOrder).thenComparing(Comparator.naturalOrder()));

  /**
   * @param introduction the text of the index, perhaps empty
   */
  public Site(String name, String introduction) {
    heading = Heading.of(name, introduction);
  }

  /** Whether a page is one that a site may replace. */
  public static boolean isOurs(String page) {
    return page.contains(Shell.GENERATOR);
  }

  /** Lesson 2 comes before lesson 10. */
  private static String inNaturalOrder(String path) {
    return Pattern.compile("\\d+")
        .matcher(path.toLowerCase(Locale.ROOT))
        .replaceAll(
            digits -> "0".repeat(Math.max(0, 20 - digits.group().length())) + digits.group());
  }

  /**
   * @param path the program's path from the top of its folder, with slashes
   * @param introduction the text of its lesson, perhaps empty
   */
  public void add(String path, Explanation program, String introduction) {
    String stem = path.substring(0, path.lastIndexOf('.'));
    lessons
        .computeIfAbsent(
            stem, key -> new Lesson(stem, Heading.of(stem, introduction), new TreeMap<>()))
        .programs()
        .put(path + ".html", program);
  }

  /** The content of each file, by its path with slashes. */
  public Map<String, String> files() {
    Map<String, String> files = new LinkedHashMap<>();
    files.put(Shell.SCRIPT, Assets.pageScript());
    files.put(Shell.STYLE, Assets.style());
    List<Lesson> all = List.copyOf(lessons.values());
    for (int index = 0; index < all.size(); index++) {
      Lesson lesson = all.get(index);
      for (Map.Entry<String, Explanation> each : lesson.programs().entrySet()) {
        files.put(
            each.getKey(),
            each.getValue()
                .page()
                .render(shellOf(each.getKey(), all, index), lesson.heading().paragraphs()));
      }
      if (lesson.isCompared()) {
        files.put(
            lesson.comparisonPage(),
            comparison(lesson, shellOf(lesson.comparisonPage(), all, index)));
      }
    }
    files.put(INDEX, index());
    return files;
  }

  private Shell shellOf(String page, List<Lesson> all, int index) {
    List<Link> links = new ArrayList<>(List.of(new Link(heading.title(), INDEX)));
    if (index > 0) {
      links.add(
          new Link(
              "← " + all.get(index - 1).heading().title(), all.get(index - 1).pageAfter(page)));
    }
    if (all.get(index).isCompared() && !page.equals(all.get(index).comparisonPage())) {
      links.add(new Link("Side by side", all.get(index).comparisonPage()));
    }
    if (index + 1 < all.size()) {
      links.add(
          new Link(
              all.get(index + 1).heading().title() + " →", all.get(index + 1).pageAfter(page)));
    }
    return new Shell("../".repeat(page.replaceAll("[^/]", "").length()), links);
  }

  private static Html open(Shell shell, Heading heading) {
    Html html =
        shell.open(heading.title()).open("header").element("h1", heading.title()).element("p", "");
    html.element("button", "Light / dark", "id", "theme").close("header").open("main");
    heading
        .paragraphs()
        .forEach(paragraph -> html.open("p", "class", "introduction").prose(paragraph).close("p"));
    return html;
  }

  private static String comparison(Lesson lesson, Shell shell) {
    Html html = open(shell, lesson.heading()).open("div", "class", "compared");
    lesson
        .programs()
        .forEach(
            (page, program) -> {
              html.open("div").open("h2");
              shell.write(new Link(program.dialectName(), page), html);
              html.close("h2");
              new PageListing(program.page().listing(), html).writeStacked();
              html.close("div");
            });
    return shell.close(html.close("div").close("main"));
  }

  private String index() {
    Shell shell = new Shell("", List.of());
    Html html = open(shell, heading).open("ol", "class", "lessons");
    for (Lesson lesson : lessons.values()) {
      html.open("li").element("h2", lesson.heading().title());
      lesson.heading().paragraphs().stream()
          .limit(1)
          .forEach(first -> html.open("p").prose(first).close("p"));
      html.open("ul");
      lesson
          .programs()
          .forEach(
              (page, program) -> {
                shell.write(new Link(program.dialectName(), page), html.open("li"));
                Optional.ofNullable(program.page().quiz())
                    .ifPresent(quiz -> html.element("span", "", "data-quiz", quiz.key()));
                html.close("li");
              });
      if (lesson.isCompared()) {
        shell.write(new Link("Side by side", lesson.comparisonPage()), html.open("li"));
        html.close("li");
      }
      html.close("ul").close("li");
    }
    return shell.close(html.close("ol").close("main"));
  }
}
