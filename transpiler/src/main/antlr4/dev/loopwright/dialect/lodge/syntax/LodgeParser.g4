parser grammar LodgeParser;

// One tree for both syntaxes. Layout or BraceLayout has already ended each statement and each
// block's header with END_OF_LINE and each block with SEMICOLON, and has told types from
// expressions, so every choice here takes a token or two.
options { tokenVocab = LodgeLexer; }

program : statement* EOF;

block : END_OF_LINE statement* SEMICOLON;

statement
  : declaration                                                            # declarationStatement
  | type AS NAME END_OF_LINE                                               # aliasStatement
  | function                                                               # functionStatement
  | classDefinition                                                        # classStatement
  | IF branch (ELSE IF branch)* (ELSE block)?                              # ifStatement
  | swypeCase+ (ELSE block)?                                               # swypeStatement
  | (SWITCH | SWYPE_CASES) expression (COMMA expression)*
      END_OF_LINE switchCase* SEMICOLON                                    # switchStatement
  | ENUM NAME END_OF_LINE classDefinition* SEMICOLON                       # enumStatement
  | IMPORT? module (AS alias=NAME)? (INCLUDE included)? END_OF_LINE        # importStatement
  | BLOCK block                                                            # blockStatement
  | LOOP block                                                             # plainLoop
  | LOOP WHILE expression block                                            # whileLoop
  | LOOP FOR (type | VAR)? NAME (FROM from=expression)? TO to=expression
      (BY by=expression)? block                                            # forLoop
  | LOOP OVER element (COMMA element)* FROM expression (COMMA expression)*
      (AT NAME)? block                                                     # overLoop
  | (BREAK | CONTINUE) INTEGER? (IF expression)? END_OF_LINE               # jumpStatement
  | RETURN expression? END_OF_LINE                                         # returnStatement
  | YIELD expression END_OF_LINE                                           # yieldStatement
  | expression END_OF_LINE                                                 # expressionStatement
  ;

declaration : (type | VAR) NAME ((ASSIGN | EQUAL) expression)? END_OF_LINE;

module : MODULE_NAME (DOT MODULE_NAME)*;

included : STAR | NAME (COMMA NAME)*;

switchCase : pattern (COMMA pattern)* COLON block;

pattern
  : WILDCARD
  | BINDING
  | (TUPLE_PATTERN | LIST_PATTERN) (pattern (COMMA pattern)*)? CLOSE
  | TYPE_PATTERN type NAME?
  | expression
  ;

typeParameters : TYPE_LIST typeParameter (COMMA typeParameter)* LIST_CLOSE;

typeParameter : type? NAME;

branch : expression block;

swypeCase : SWYPE typeTest (COMMA typeTest)* block;

typeTest : NAME? type;

element : type? NAME | OPEN NAME (COMMA NAME)* CLOSE;

function : FUN name=(NAME | NEW | OPERATOR_NAME) typeParameters? signature (block | NO_BODY);

signature : (RESULT result=type)? OPEN (parameter (COMMA parameter)* COMMA?)? CLOSE result=type?;

parameter
  : KEYWORDS? (REST | KEYWORD_REST)? type NAME? (ELLIPSIS | OPTIONAL | (ASSIGN | EQUAL) expression)?
  ;

classDefinition
  : (CLASS | INTERFACE | STRUCT) NAME typeParameters? signature? promises?
      END_OF_LINE member* SEMICOLON
  ;

promises : PROMISES type (COMMA type)*;

member : WRAPS? declaration | function | property | classDefinition | promises | BODY statement;

property : (GET | SET) (name=NAME type value=NAME? | type name=NAME)
     (block | NO_BODY);

type
  : TYPE_NAME (DOT TYPE_NAME)* (LIST_OPEN type (COMMA type)* LIST_CLOSE)?  # namedType
  | OPEN typePart typeTail? CLOSE                                          # groupType
  | SQUARE_OPEN type (COLON INTEGER)? SQUARE_CLOSE                         # arrayType
  | LIST_OPEN type LIST_CLOSE                                              # listType
  | BRACE_OPEN type (COLON type)? BRACE_CLOSE                              # tableType
  | GENERATOR_OPEN type LIST_CLOSE                                         # generatorType
  | type op=(NONABLE | ERRABLE)                                            # optionalType
  | FUN_TYPE OPEN (parameter (COMMA parameter)*)? CLOSE type?              # functionType
  ;

typeTail : ((PIPE | AMPERSAND) typePart)+ | (COMMA typePart)+ COMMA? | COMMA;

typePart : type (COLON INTEGER)?;

expression
  : atom                                                                   # primary
  | expression BROADCAST? arguments                                        # call
  | expression DOT NAME                                                    # access
  | expression SQUARE_OPEN subscript SQUARE_CLOSE                          # index
  | expression CONVERT type                                                # conversion
  | expression op=(INCREMENT | DECREMENT)                                  # postfix
  | expression BANG                                                        # propagation
  | op=(INCREMENT | DECREMENT) expression                                  # prefix
  | <assoc=right> expression op=(POWER | ROOT) expression                  # binary
  | op=(MINUS | PLUS | TILDE | HASH) expression                            # unary
  | expression op=(STAR | SLASH | WHOLE_DIVIDE | PERCENT | AT_SIGN | DOLLAR | TILDE)
      expression                                                           # binary
  | expression op=(PLUS | MINUS) expression                                # binary
  | expression op=SHIFT expression                                         # binary
  | expression op=AMPERSAND expression                                     # binary
  | expression op=CARET expression                                         # binary
  | expression op=PIPE expression                                          # binary
  | expression op=(LESS | LESS_EQUAL | GREATER | GREATER_EQUAL) expression # binary
  | expression op=(EQUAL | SAME | NOT_EQUAL | IS | ISNT) expression        # binary
  | op=NOT expression                                                      # unary
  | expression op=AND expression                                           # binary
  | expression op=XOR expression                                           # binary
  | expression op=OR expression                                            # binary
  | <assoc=right> expression op=FALLBACK expression                        # fallback
  | <assoc=right> expression op=(ASSIGN | UPDATE) expression               # assignment
  ;

subscript : from=expression | from=expression? COLON to=expression? (COLON by=expression)?;

arguments
  : (TYPE_LIST type (COMMA type)* LIST_CLOSE)? OPEN (argument (COMMA argument)* COMMA?)? CLOSE
  ;

argument : KEYWORD? STAR? expression ELLIPSIS? | SKIPPED;

atom
  : (INTEGER | DECIMAL | STRING | RAW | CHARACTER | TRUE | FALSE | NONE)   # literal
  | NAME                                                                   # name
  | FORMAT_OPEN (FORMAT_TEXT | formatField)* FORMAT_CLOSE                  # format
  | RANGE_OPEN subscript (LIST_CLOSE | SQUARE_CLOSE)                       # range
  | VALUE statement                                                        # statementValue
  | DECLARATION declaration                                                # declarationValue
  | NEW type arguments                                                     # creation
  | FUN signature block                                                    # lambda
  | OPEN elements CLOSE                                                    # group
  | SQUARE_OPEN elements? SQUARE_CLOSE                                     # array
  | LIST_OPEN elements? LIST_CLOSE                                         # list
  | BRACE_OPEN (entry (COMMA entry)* COMMA?)? BRACE_CLOSE                  # table
  ;

formatField : BRACE_OPEN expression BRACE_CLOSE;

elements : expression (COMMA expression)* COMMA?;

entry : key=expression (COLON value=expression)?;
