parser grammar LodgeParser;

// Layout has already ended each statement and each block's header with END_OF_LINE, and has told
// types from expressions, so every choice here takes a token or two.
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
  | LOOP block                                                             # plainLoop
  | LOOP WHILE expression block                                            # whileLoop
  | LOOP FOR (type | VAR)? NAME (FROM from=expression)? TO to=expression
      (BY by=expression)? block                                            # forLoop
  | LOOP OVER element (COMMA element)* FROM expression (COMMA expression)*
      (AT NAME)? block                                                     # overLoop
  | (BREAK | CONTINUE) (IF expression)? END_OF_LINE                        # jumpStatement
  | RETURN expression? END_OF_LINE                                         # returnStatement
  | YIELD expression END_OF_LINE                                           # yieldStatement
  | expression END_OF_LINE                                                 # expressionStatement
  ;

declaration : (type | VAR) NAME ((ASSIGN | EQUAL) expression)? END_OF_LINE;

branch : expression block;

swypeCase : SWYPE typeTest (COMMA typeTest)* block;

typeTest : NAME? type;

element : type? NAME | OPEN NAME (COMMA NAME)* CLOSE;

function : FUN name=(NAME | NEW | OPERATOR_NAME) signature (block | NO_BODY);

signature : OPEN (parameter (COMMA parameter)* COMMA?)? CLOSE type?;

parameter : type NAME? (ELLIPSIS | (ASSIGN | EQUAL) expression)?;

classDefinition
  : (CLASS | INTERFACE) NAME (PROMISES type (COMMA type)*)? END_OF_LINE member* SEMICOLON
  ;

member : declaration | function | property | classDefinition;

property : (GET | SET) name=NAME type value=NAME? (block | NO_BODY);

type
  : TYPE_NAME (DOT TYPE_NAME)* (LIST_OPEN type (COMMA type)* LIST_CLOSE)?  # namedType
  | OPEN type typeTail? CLOSE                                              # groupType
  | SQUARE_OPEN type (COLON INTEGER)? SQUARE_CLOSE                         # arrayType
  | LIST_OPEN type LIST_CLOSE                                              # listType
  | BRACE_OPEN type (COLON type)? BRACE_CLOSE                              # tableType
  | FUN_TYPE OPEN (parameter (COMMA parameter)*)? CLOSE type?              # functionType
  ;

typeTail : ((PIPE | AMPERSAND) type)+ | (COMMA type)+ COMMA? | COMMA | COLON INTEGER COMMA?;

expression
  : atom                                                                   # primary
  | expression arguments                                                   # call
  | expression DOT NAME                                                    # access
  | expression SQUARE_OPEN subscript SQUARE_CLOSE                          # index
  | expression CONVERT type                                                # conversion
  | expression op=(INCREMENT | DECREMENT)                                  # postfix
  | op=(INCREMENT | DECREMENT) expression                                  # prefix
  | <assoc=right> expression op=(POWER | ROOT) expression                  # binary
  | op=(MINUS | PLUS | TILDE | HASH) expression                            # unary
  | expression op=(STAR | SLASH | WHOLE_DIVIDE | PERCENT | AT_SIGN | DOLLAR | TILDE)
      expression                                                           # binary
  | expression op=(PLUS | MINUS) expression                                # binary
  | expression op=AMPERSAND expression                                     # binary
  | expression op=CARET expression                                         # binary
  | expression op=PIPE expression                                          # binary
  | expression op=(LESS | LESS_EQUAL | GREATER | GREATER_EQUAL) expression # binary
  | expression op=(EQUAL | SAME | NOT_EQUAL | IS | ISNT) expression        # binary
  | op=NOT expression                                                      # unary
  | expression op=AND expression                                           # binary
  | expression op=XOR expression                                           # binary
  | expression op=OR expression                                            # binary
  | <assoc=right> expression op=(ASSIGN | UPDATE) expression               # assignment
  ;

subscript : from=expression (COLON to=expression?)? | COLON to=expression?;

arguments : OPEN (argument (COMMA argument)* COMMA?)? CLOSE;

argument : STAR? expression;

atom
  : (INTEGER | DECIMAL | STRING | CHARACTER | TRUE | FALSE | NONE)         # literal
  | NAME                                                                   # name
  | NEW type arguments                                                     # creation
  | FUN signature block                                                    # lambda
  | OPEN elements CLOSE                                                    # group
  | SQUARE_OPEN elements? SQUARE_CLOSE                                     # array
  | LIST_OPEN elements? LIST_CLOSE                                         # list
  | BRACE_OPEN (entry (COMMA entry)* COMMA?)? BRACE_CLOSE                  # table
  ;

elements : expression (COMMA expression)* COMMA?;

entry : key=expression (COLON value=expression)?;
