// Nougaro 1.3. Metas and NOUGAROIGNORE regions are blanked before the text gets here.
// A one-line body takes as much as it can, so every ambiguity resolves to the greedy choice.
grammar Nougaro;

tokens { ABS }

@lexer::members {
  /** The meta legacyAbs: bars enclose an absolute value, and there is no bitwise or. */
  boolean barsAreAbs;

  /** The meta nbspBetweenFrenchGuillemets: a no-break space belongs to each guillemet. */
  boolean spacedGuillemets;
}

program : block EOF ;

block : statement? (END_OF_LINE statement?)* ;

statement
  : 'return' expression?                         # returnStatement
  | 'import' NAME ('.' NAME)* alias?             # importStatement
  | 'export' expression alias?                   # exportStatement
  | 'continue' label?                            # continueStatement
  | 'break' label? ('and' 'return' expression)?  # breakStatement
  | expression                                   # expressionStatement
  ;

alias : 'as' NAME ;

label : ':' NAME ;

expression
  : 'var' target (',' target)* (op=('++' | '--') | assignOperator expression (',' expression)*)  # assignment
  | 'del' NAME                                                   # deletion
  | 'write' expression op=('>>' | '!>>') expression INT?         # write
  | 'read' expression ('>>' NAME)? INT?                          # read
  | 'assert' expression (',' expression)?                        # assertion
  | comparison (ops+=('and' | 'or' | 'xor' | '&' | BAR | '^^') comparison)*  # logic
  ;

target : NAME suffix* ;

assignOperator
  : '=' | '+=' | '-=' | '*=' | '/=' | '^=' | '//=' | '%=' | '||=' | '&&=' | '^^^='
  | '|=' | '&=' | '^^=' | '===' | '<==' | '<<=' | '>==' | '>>='
  ;

comparison
  : op=('not' | '~') comparison
  | sum (ops+=('==' | '!=' | '<' | '>' | '<=' | '>=' | 'in') sum)*
  ;

sum : term (ops+=('+' | '-') term)* ;

term : factor (ops+=('*' | '/' | '%' | '//') factor)* ;

factor
  : op=('+' | '-') factor
  | op=ABS factor ABS
  | atom suffix* ('^' factor)?
  ;

suffix : '(' elements ')' | '.' NAME ('?' expression)? ;

elements : END_OF_LINE* (element (',' END_OF_LINE* element)* END_OF_LINE*)? ;

element : spread='*'? expression ;

atom
  : (INT | FLOAT)                                          # number
  | STRING (STRING (END_OF_LINE* STRING)*)?                # text
  | NAME ('?' NAME)* ('?' expression)?                     # name
  | '(' END_OF_LINE* expression END_OF_LINE* ')'           # parenthesised
  | '$' NAME?                                              # dollar
  | '[' elements ']'                                       # list
  | '<default>'                                            # defaultValue
  | 'if' branch                                            # conditional
  | 'for' label? NAME ('in' expression | '=' expression 'to' expression ('step' expression)?) 'then' body  # forLoop
  | 'while' label? expression 'then' body                  # whileLoop
  | 'do' label? (END_OF_LINE block | statement) 'then' 'loop' 'while' expression  # doLoop
  | 'loop' label? body                                     # endlessLoop
  | 'def' NAME? parameters optionalParameters? definitionBody  # function
  | 'class' NAME? parent? definitionBody                   # classDefinition
  ;

branch
  : expression 'then'
    ( END_OF_LINE block ('end' | 'elif' branch | 'else' body)
    | statement ('elif' branch | 'else' body)?
    )
  ;

body : END_OF_LINE block 'end' | statement ;

definitionBody : '->' expression | END_OF_LINE block 'end' ;

parameters : '(' END_OF_LINE* (NAME (',' END_OF_LINE* NAME)* END_OF_LINE*)? ')' ;

optionalParameters : '(' END_OF_LINE* NAME '=' expression (',' END_OF_LINE* NAME '=' expression)* END_OF_LINE* ')' ;

parent : '(' END_OF_LINE* (NAME END_OF_LINE*)? ')' ;

BAR : '|' { if (barsAreAbs) { setType(NougaroParser.ABS); } } ;

END_OF_LINE : [\n;] ;

NAME : [a-zA-Z_] [a-zA-Z0-9_]* ;

INT
  : (DIGITS | '0' [oO] [0-7] ('_'* [0-7])* | '0' [bB] [01] ('_'* [01])*) EXPONENT?
  | '0' [xX] HEX ('_'* HEX)*
  ;

FLOAT : (DIGITS '.' DIGITS? | '.' DIGITS) EXPONENT? ;

STRING
  : '"' (ESCAPE | ~["\\])* '"'
  | '\'' (ESCAPE | ~['\\])* '\''
  | '«' {!spacedGuillemets}? (ESCAPE | ~[»\\])* '»'
  | '«' {spacedGuillemets}? NO_BREAK_SPACE (ESCAPE | ~'\\')*? NO_BREAK_SPACE '»'
  ;

LINE_COMMENT : '#' ~'\n'* -> channel(HIDDEN) ;

BLOCK_COMMENT : '/*' (BLOCK_COMMENT | .)*? ('*/' | EOF) -> channel(HIDDEN) ;

SPACE : ([ \t] | NO_BREAK_SPACE | '\\' [\n;])+ -> skip ;

fragment DIGITS : [0-9] ('_'* [0-9])* ;

fragment EXPONENT : [eE] [+-]? DIGITS ;

fragment HEX : [0-9a-fA-F] ;

fragment ESCAPE : '\\' . ;

fragment NO_BREAK_SPACE : [\u00A0\u202F] ;
