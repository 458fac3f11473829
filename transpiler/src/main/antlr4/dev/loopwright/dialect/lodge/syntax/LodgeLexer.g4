lexer grammar LodgeLexer;

// What a token means often depends on where it stands. The layouts make these from the plain ones.
tokens {
  END_OF_LINE, NO_BODY, TYPE_NAME, FUN_TYPE, LIST_OPEN, LIST_CLOSE, CONVERT, OPERATOR_NAME,
  OVER, FROM, TO, BY, AT, GET, SET, AS, PROMISES, TYPE_LIST, IMPORT, INCLUDE,
  STRUCT, ENUM, WRAPS, BODY, RESULT, KEYWORDS, REST, KEYWORD_REST, KEYWORD, SKIPPED, BLOCK, VALUE,
  SWITCH, SWYPE_CASES, WILDCARD, BINDING, TUPLE_PATTERN, LIST_PATTERN, NONABLE, ERRABLE,
  GENERATOR_OPEN, RANGE_OPEN, SHIFT, FALLBACK, BROADCAST, DECLARATION, FORMAT_OPEN, FORMAT_TEXT,
  FORMAT_CLOSE, TYPE_PATTERN, MODULE_NAME, OPTIONAL
}

AND       : 'and';
BREAK     : 'break';
CLASS     : 'class';
CONTINUE  : 'continue';
ELSE      : 'else';
FALSE     : 'false';
FOR       : 'for';
FUN       : 'fun';
IF        : 'if';
INTERFACE : 'interface';
IS        : 'is';
ISNT      : 'isnt';
LOOP      : 'loop';
NEW       : 'new';
NONE      : 'None' | 'null';
NOT       : 'not';
OR        : 'or';
RETURN    : 'return';
SWYPE     : 'swype';
TRUE      : 'true';
VAR       : 'var';
WHILE     : 'while';
XOR       : 'xor';
YIELD     : 'yield';

ASSIGN : ':=';
UPDATE : ([-+*/%&|^@$] | '//' | '**' | '/^' | 'and' | 'or' | 'xor') '=';

INCREMENT     : '++';
DECREMENT     : '--';
POWER         : '**';
ROOT          : '/^';
WHOLE_DIVIDE  : '//';
PLUS          : '+';
MINUS         : '-';
STAR          : '*';
SLASH         : '/';
PERCENT       : '%';
AMPERSAND     : '&';
PIPE          : '|';
CARET         : '^';
TILDE         : '~';
HASH          : '#';
AT_SIGN       : '@';
DOLLAR        : '$';
SAME          : '==';
EQUAL         : '=';
NOT_EQUAL     : '!=';
LESS_EQUAL    : '<=';
GREATER_EQUAL : '>=';
LESS          : '<';
GREATER       : '>';
BANG          : '!';
QUESTION      : '?';
BACKSLASH     : '\\';
ELLIPSIS      : '...';
DOT           : '.';
COMMA         : ',';
COLON         : ':';
SEMICOLON     : ';';
OPEN          : '(';
CLOSE         : ')';
SQUARE_OPEN   : '[';
SQUARE_CLOSE  : ']';
BRACE_OPEN    : '{';
BRACE_CLOSE   : '}';

INTEGER   : DIGITS | '0' [xX] [0-9a-fA-F]+ ('_' [0-9a-fA-F]+)* | '0' [bB] [01]+ ('_' [01]+)*;
DECIMAL   : DIGITS? '.' DIGITS EXPONENT? | DIGITS EXPONENT;
STRING    : '"' (~["\\\n] | '\\' ~'\n')* '"';
RAW       : 'r"' ~["\n]* '"';
FORMAT    : 'f"' (~["\\\n{] | '\\' ~'\n' | '{{' | FIELD)* ('{' ~["{}\n]*)? '"';
CHARACTER : '\'' (~['\\\n] | '\\' ~'\n')* '\'';
NAME      : [\p{L}_] [\p{L}\p{Nd}_]*;

LINE_COMMENT  : '!!' ~'\n'* -> channel(HIDDEN);
BLOCK_COMMENT : '!-' .*? '-!' -> channel(HIDDEN);
SPACE         : [ \t\f\n]+ -> skip;

// Faults, kept as tokens so that they are reported in Lodge's words.
BAD_NUMBER   : [0-9] [\p{L}\p{Nd}_]*;
OPEN_COMMENT : '!-';

fragment FIELD    : '{' (~["{}\n] | STRING | FIELD)* '}';
fragment DIGITS   : [0-9]+ ('_' [0-9]+)*;
fragment EXPONENT : [eE] [-+]? [0-9]+;
