// The words of 11l. What depends on spaces and indentation is settled afterwards, by Spacing and
// Layout, which also make the tokens listed under `tokens`.
lexer grammar ElevenlLexer;

tokens {
  INDENTED_BLOCK, VALUE_BLOCK, END_OF_BLOCK, CONCATENATION, ELSE_IF, IF_VALUE, SWITCH_VALUE, NOT_IN,
  NON_NULL, NULLABLE, TYPE_REFERENCE, REFERENCE, COPY, OPEN_RANGE, FORMAT_BEGIN, FORMAT_TEXT,
  FORMAT_SPEC, FORMAT_END
}

START        : ':start:';
VAR          : 'V' | 'var';
IN           : 'C' | 'in';
IF           : ('I' | 'if') ('.likely' | '.unlikely')?;
ELSE         : 'E' | 'else';
RESULT       : Function '.result';
FUNCTION     : Function ('.' ('const' | 'destructor' | 'virtual.' Name))*;
WAS_NO_BREAK : Loop '.was_no_break';
LOOP_MEMBER  : Loop ('(' Name (',' ' '* Name)* ')')? '.' Name;
LOOP_EACH    : Loop '(';
LOOP         : Loop;
NULL         : 'N' | 'null';
RETURN       : 'R' | 'return';
SWITCH_JUMP  : Switch '.' ('break' | 'fallthrough');
SWITCH       : Switch '!'?;
ENUM         : Type '.enum';
BASE         : Type '.base';
TYPE         : Type '.serializable'?;
TRY          : Exception '.try';
CATCH        : Exception ('.catch' | '.handle');
THROW        : Exception '.throw'?;
BOOL         : [01] 'B';

ASSIGN          : '=';
COMPOUND_ASSIGN
  : ([-+*/%^] | 'I/' | '-I/' | '-%' | '<<' | '>>' | '[+]' | '[&]' | '[|]' | '(+)' | '‘’') '='
  ;
CALL_ASSIGN : '.=';
ARROW       : '->';
RANGE       : '..' | '.<' | '.+' | '<.' | '<.<';
EQUALITY    : '==' | '!=';
ORDER       : '<' | '<=' | '>' | '>=';
SHIFT       : '<<' | '>>';
PRODUCT     : '*' | '*&' | '/' | 'I/' | '-I/' | '%' | '-%';
STEP        : '++' | '--';
PLUS        : '+' '&'?;
MINUS       : '-' '&'?;
CARET       : '^';
BIT_NOT     : '~' | '(-)';
BIT_AND     : '[&]';
BIT_XOR     : '(+)';
BIT_OR      : '[|]';
JOIN        : '[+]';
AND         : '&';
OR          : '|';
NOT         : '!';
QUESTION    : '?';

LEFT_PAREN    : '(';
RIGHT_PAREN   : ')';
LEFT_BRACKET  : '[';
FROM_END      : '[%';
RIGHT_BRACKET : ']';
LEFT_BRACE    : '{';
RIGHT_BRACE   : '}';
COMMA         : ',';
SEMICOLON     : ';';
DOT           : '.';
CONTINUED_DOT : '\\.';
STATIC_DOT    : '.:';
COLON         : ':';
CAPTURE       : '@'+ '='?;
APOSTROPHE    : '\'';
DISABLE       : '\\';

FORMAT_STRING : 'f:' (Quoted | Raw);
STRING        : Quoted | ('|' | '\\/')? '\''* Raw '\''*;
NUMBER
  : (Digits ('.' Digits)? | '.' Digits) ([eE] [-+]? [0-9]+)? [Lsiob]?
  | Hex+ ('\'' Hex+)+ 'L'?
  ;
// In name'‘‘it’s’ the apostrophe belongs to the string.
LABEL  : Name '\'' {_input.LA(1) != '\'' && (_input.LA(1) != '\u2018' || _input.LA(2) != '\u2018')}?;
MODULE : Name ':';
INCLUDE : (Name ':')+ '*';
NAME   : Name;

NEWLINE : '\n';
SPACE   : [ \t]+ -> skip;
COMMENT
  : (('//' | '\\\\') ~'\n'* | '\\' (Parens | Brackets | Braces | Raw)) -> channel(HIDDEN)
  ;
UNKNOWN : .;

fragment Function  : 'F' | 'fn';
fragment Loop      : 'L' | 'loop';
fragment Switch    : 'S' | 'switch';
fragment Type      : 'T' | 'type';
fragment Exception : 'X' | 'exception';
fragment Name      : [\p{L}_] [\p{L}_0-9]*;
fragment Digits    : [0-9]+ ('\'' [0-9]+)*;
fragment Hex       : [0-9A-Fa-f];
fragment Quoted    : '"' ('\\' . | ~["\\])* '"';
fragment Raw       : '‘' (Raw | ~[‘’])* '’';
fragment Parens    : '(' (Parens | ~[()])* ')';
fragment Brackets  : '[' (Brackets | ~[[\]])* ']';
fragment Braces    : '{' (Braces | ~[{}])* '}';
