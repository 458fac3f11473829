package dev.loopwright.it.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceContext;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.TextEdit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

@Timeout(120)
class LanguageServerTest {
  private static final String TEMPLATE =
      """
      F twice(item)
         V both = item * 2
         R both
      V total = twice(2)
      print(twice(‘a’))
      L(i) 0 .< 3
         total += i
      print(total)
      """;

  @TempDir Path folder;
  private Editor editor;

  @BeforeEach
  void connect() throws Exception {
    editor = new Editor();
  }

  @AfterEach
  void leave() throws Exception {
    assertThat(editor.quit()).isTrue();
  }

  static Stream<Arguments> programs() {
    return Stream.of(
        Arguments.of("a.11l", "F half(n)\n   R n I/ 2\nV total = half(8)\nprint(total)\n"),
        Arguments.of(
            "a.lodge",
            "fun half(int n) int\n  return n - 2\n;\nint total := half(8)\nprint(total)\n"),
        Arguments.of("a.noug", "def half(n) -> n // 2\nvar total = half(8)\nprint(total)\n"),
        Arguments.of(
            "a.mmi", "fn half(cell n) { n -= 4; }\ncell total = 8;\nhalf(total);\noutput total;\n"),
        Arguments.of(
            "a.lol",
            "HAI 1.3\nHOW IZ I half YR n\nFOUND YR QUOSHUNT OF n AN 2\nIF U SAY SO\n"
                + "I HAS A total ITZ I IZ half YR 8 MKAY\nVISIBLE total\nKTHXBYE\n"));
  }

  @ParameterizedTest
  @MethodSource("programs")
  void aUseLeadsToItsDefinition(String name, String text) throws Exception {
    assertThat(editor.open(folder.resolve(name), text)).isEmpty();
    for (String word : List.of("total", "half")) {
      assertThat(definition(at(text, text.lastIndexOf(word))).getRange().getStart())
          .isEqualTo(at(text, text.indexOf(word)));
    }
    assertThat(hover(at(text, text.lastIndexOf("total")))).contains("total: ");
  }

  @ParameterizedTest
  @MethodSource("programs")
  void everyBeginningOfAProgramGetsAnAnswer(String name, String text) throws Exception {
    editor.open(folder.resolve(name), "");
    for (int end = 0; end < text.length(); end++) {
      assertThat(editor.type(text.substring(0, end)))
          .noneMatch(each -> each.getMessage().contains("Loopwright failed"));
    }
    assertThat(editor.type(text)).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("programs")
  void namesKeepTheirMeaningWhileOtherLinesAreBroken(String name, String text) throws Exception {
    editor.open(folder.resolve(name), text);
    String above = ")\n\n" + text;
    String around = above + "(";
    assertThat(editor.type(above)).isNotEmpty();
    assertThat(editor.type(around)).isNotEmpty();
    for (String word : List.of("total", "half")) {
      assertThat(definition(at(around, around.lastIndexOf(word))).getRange().getStart())
          .isEqualTo(at(around, around.indexOf(word)));
    }
    assertThat(hover(at(around, around.lastIndexOf("total")))).contains("total: ");
  }

  @Test
  void aNameThatIsBeingChangedLosesItsMeaning() throws Exception {
    editor.open(folder.resolve("a.11l"), "V total = 1\nprint(total)\n");
    editor.type("V total = 1\nprint(totals +)\n");
    assertThat(editor.ask().hover(new HoverParams(editor.file(), new Position(1, 8))).join())
        .isNull();
  }

  @Test
  void completionAfterADotOffersMembers() throws Exception {
    String text = "T Dog\n   age = 1\n   F bark()\n      print(.age)\nV rex = Dog()\n";
    editor.open(folder.resolve("a.11l"), text);
    editor.type(text + "print(rex.a\nL(i) 0..r");
    assertThat(completions(new Position(5, 11))).containsExactlyInAnyOrder("age", "bark");
    assertThat(completions(new Position(6, 9))).contains("rex");
  }

  @Test
  void aTypeInADeclarationLeadsToItsDefinition() throws Exception {
    String text = "T Dog\n   age = 1\nF oldest([Dog] pack) -> Int\n   R pack.len\n";
    editor.open(folder.resolve("a.11l"), text);
    assertThat(definition(at(text, text.lastIndexOf("Dog"))).getRange().getStart())
        .isEqualTo(new Position(0, 2));
  }

  @Test
  void aFaultElsewhereLeavesTheDefinitions() throws Exception {
    String text = "V total = 1\nL.break\nprint(total)\n";
    assertThat(editor.open(folder.resolve("a.11l"), text)).hasSize(1);
    assertThat(definition(at(text, text.lastIndexOf("total"))).getRange().getStart())
        .isEqualTo(new Position(0, 2));
  }

  @Test
  void aSuggestionIsAQuickFix() throws Exception {
    var found = editor.open(folder.resolve("a.11l"), "V total = 1\nprint(totl)\n");
    Range word = new Range(new Position(1, 6), new Position(1, 10));
    var actions =
        editor
            .ask()
            .codeAction(new CodeActionParams(editor.file(), word, new CodeActionContext(found)))
            .join();
    assertThat(actions.get(0).getRight().getEdit().getChanges().get(editor.file().getUri()))
        .containsExactly(new TextEdit(word, "total"));
  }

  @Test
  void aTextThatIsTooLargeGetsAMessage() throws Exception {
    assertThat(editor.open(folder.resolve("a.11l"), " ".repeat(17 << 20)))
        .singleElement()
        .asString()
        .contains("larger than 16 MB");
  }

  @Test
  void columnsCountUtf16Units() throws Exception {
    assertThat(editor.open(folder.resolve("a.11l"), "print(1)\r\nprint(‘😀’, lost)\r\n"))
        .singleElement()
        .satisfies(
            each ->
                assertThat(each.getRange())
                    .isEqualTo(new Range(new Position(1, 12), new Position(1, 16))));
  }

  @Test
  void hoverShowsEachTypeOfATemplateAndTheJavaOfALoop() throws Exception {
    editor.open(folder.resolve("a.11l"), TEMPLATE);
    assertThat(hover(new Position(0, 3)))
        .contains("twice(item: Int): Int", "twice(item: String): String");
    assertThat(hover(new Position(5, 0)))
        .contains("```java\nfor (int i = 0; i < 3; i++) {\n  total += i;\n}\n```");
  }

  @Test
  void completionOffersWhatIsInScopeWhileTheTextIsBroken() throws Exception {
    editor.open(folder.resolve("a.11l"), TEMPLATE);
    assertThat(editor.type(TEMPLATE + "\nprint(to")).isNotEmpty();
    assertThat(completions(new Position(9, 8))).containsExactlyInAnyOrder("twice", "total");
    assertThat(completions(new Position(2, 5))).contains("item", "both").doesNotContain("i");
  }

  @Test
  void theOutlineHasTheTopLevelAndTheTokensAreRelative() throws Exception {
    editor.open(folder.resolve("a.11l"), TEMPLATE);
    assertThat(editor.ask().documentSymbol(new DocumentSymbolParams(editor.file())).join())
        .extracting(each -> each.getRight().getName())
        .containsExactlyInAnyOrder("twice", "total");
    assertThat(
            editor
                .ask()
                .semanticTokensFull(new SemanticTokensParams(editor.file()))
                .join()
                .getData())
        .startsWith(0, 0, 1, 2, 0, 0, 2, 5, 5, 0, 0, 6, 4, 4, 0, 1, 3, 1, 2, 0);
  }

  @Test
  void definitionsAndReferencesCrossModules() throws Exception {
    Path module =
        Files.writeString(folder.resolve("shapes.11l"), "F area(Int side)\n   R side * side\n");
    editor.open(folder.resolve("main.11l"), "print(shapes:area(3))\n");
    assertThat(definition(new Position(0, 14)).getUri()).isEqualTo(module.toUri().toString());
    editor.open(module, Files.readString(module));
    assertThat(
            editor
                .ask()
                .references(
                    new ReferenceParams(
                        editor.file(), new Position(0, 3), new ReferenceContext(false)))
                .join())
        .extracting(Location::getUri)
        .containsExactly(folder.resolve("main.11l").toUri().toString());
  }

  private static Position at(String text, int offset) {
    int line = (int) text.substring(0, offset).chars().filter(each -> each == '\n').count();
    return new Position(line, offset - text.lastIndexOf('\n', offset) - 1);
  }

  private Location definition(Position position) {
    return editor
        .ask()
        .definition(new DefinitionParams(editor.file(), position))
        .join()
        .getLeft()
        .get(0);
  }

  private String hover(Position position) {
    return editor
        .ask()
        .hover(new HoverParams(editor.file(), position))
        .join()
        .getContents()
        .getRight()
        .getValue();
  }

  private List<String> completions(Position position) {
    return editor
        .ask()
        .completion(new CompletionParams(editor.file(), position))
        .join()
        .getLeft()
        .stream()
        .map(CompletionItem::getLabel)
        .toList();
  }
}
